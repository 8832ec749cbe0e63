"""What is analysed: stacks, designs, materials, and the limits on them."""
