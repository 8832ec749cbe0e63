"""From SymPy expressions to NumPy and C.

definition     a decorated function        -> Kernel (expressions and walks)
lowering       Kernel                      -> Program (`graph`: shared complex operations)
numpy_printer  Program                     -> a Python module
real_form      Program                     -> Program of real operations
c_printer      Program of real operations  -> a C file, in loops that `passes` chooses
package        all of these, and `support` -> generated/coverpatch_generated
"""
