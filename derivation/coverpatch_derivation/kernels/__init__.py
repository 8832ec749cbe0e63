"""What is generated: one module for each topic, found automatically."""
