/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/generator/support/binding.c */

/* The Python module coverpatch_generated.c_kernels. NumPy's iterator broadcasts and casts. */

#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>

#include "../c/kernel.h"

enum { MAX_OPERANDS = 64, BUFFER_POINTS = 2048, POINTS_WORTH_A_THREAD = 512 };

typedef struct {
    const char *name;
    void (*run)(KERNEL_PARAMETERS);
    int takes_stack;
    const char *kinds; /* 'r' or 'c' for each input, then for each output */
    int input_count, output_count;
} kernel;

static PyArrayObject *layer_table(PyObject *object) {
    PyArrayObject *table =
        (PyArrayObject *)PyArray_FROM_OTF(object, NPY_DOUBLE, NPY_ARRAY_IN_ARRAY);
    if (table &&
        (PyArray_NDIM(table) != 2 || PyArray_DIM(table, 0) < 1 || PyArray_DIM(table, 1) != 3)) {
        PyErr_SetString(PyExc_ValueError, "layers must have one row or more, of three columns");
        Py_CLEAR(table);
    }
    return table;
}

/* An iterator over the inputs and over new, contiguous outputs. */
static NpyIter *new_iterator(const kernel *k, PyObject *const *inputs) {
    PyArrayObject *operands[MAX_OPERANDS] = {NULL};
    PyArray_Descr *types[MAX_OPERANDS] = {NULL};
    npy_uint32 modes[MAX_OPERANDS];
    const int total = k->input_count + k->output_count;
    NpyIter *iterator = NULL;
    for (int n = 0; n < total; n++) {
        types[n] = PyArray_DescrFromType(k->kinds[n] == 'r' ? NPY_DOUBLE : NPY_CDOUBLE);
        if (n < k->input_count) {
            modes[n] = NPY_ITER_READONLY | NPY_ITER_ALIGNED | NPY_ITER_NBO;
            operands[n] = (PyArrayObject *)PyArray_FROM_O(inputs[n]);
            if (!operands[n]) goto done;
        } else {
            modes[n] = NPY_ITER_WRITEONLY | NPY_ITER_ALLOCATE | NPY_ITER_NO_SUBTYPE;
        }
    }
    iterator = NpyIter_AdvancedNew(
        total, operands,
        NPY_ITER_EXTERNAL_LOOP | NPY_ITER_BUFFERED | NPY_ITER_GROWINNER | NPY_ITER_ZEROSIZE_OK,
        NPY_CORDER, NPY_SAME_KIND_CASTING, modes, types, -1, NULL, NULL, BUFFER_POINTS);
done:
    for (int n = 0; n < total; n++) {
        Py_XDECREF(operands[n]);
        Py_XDECREF(types[n]);
    }
    return iterator;
}

static int run(const kernel *k, PyArrayObject *table, NpyIter *iterator) {
    const npy_intp size = NpyIter_GetIterSize(iterator);
    if (size == 0) return 0;
    NpyIter_IterNextFunc *next = NpyIter_GetIterNext(iterator, NULL);
    if (!next) return -1;
    char **data = NpyIter_GetDataPtrArray(iterator);
    const npy_intp *strides = NpyIter_GetInnerStrideArray(iterator);
    const npy_intp *count = NpyIter_GetInnerLoopSizePtr(iterator);
    const coverpatch_layer *layers = table ? PyArray_DATA(table) : NULL;
    const size_t layer_count = table ? (size_t)PyArray_DIM(table, 0) : 0;
    kernel_input inputs[MAX_OPERANDS];
    double *outputs[MAX_OPERANDS];

    const int release = size >= POINTS_WORTH_A_THREAD && !NpyIter_IterationNeedsAPI(iterator);
    PyThreadState *thread = release ? PyEval_SaveThread() : NULL;
    do {
        for (int n = 0; n < k->input_count; n++) {
            inputs[n].values = (const double *)data[n];
            inputs[n].step = strides[n] / (npy_intp)sizeof(double);
        }
        for (int n = 0; n < k->output_count; n++) outputs[n] = (double *)data[k->input_count + n];
        k->run(layers, layer_count, (size_t)*count, inputs, outputs);
    } while (next(iterator));
    if (release) PyEval_RestoreThread(thread);
    return PyErr_Occurred() ? -1 : 0;
}

/* The one output, or a tuple of several. */
static PyObject *results(const kernel *k, NpyIter *iterator) {
    PyArrayObject **outputs = NpyIter_GetOperandArray(iterator) + k->input_count;
    if (k->output_count == 1) return Py_NewRef((PyObject *)outputs[0]);
    PyObject *tuple = PyTuple_New(k->output_count);
    for (int n = 0; tuple && n < k->output_count; n++) {
        PyTuple_SET_ITEM(tuple, n, Py_NewRef((PyObject *)outputs[n]));
    }
    return tuple;
}

static PyObject *call(const kernel *k, PyObject *const *arguments, Py_ssize_t count) {
    if (count != k->takes_stack + k->input_count) {
        return PyErr_Format(PyExc_TypeError, "%s() takes %d arguments, not %zd", k->name,
                            k->takes_stack + k->input_count, count);
    }
    PyArrayObject *table = NULL;
    if (k->takes_stack && !(table = layer_table(arguments[0]))) return NULL;
    PyObject *result = NULL;
    NpyIter *iterator = new_iterator(k, arguments + k->takes_stack);
    if (iterator) {
        if (run(k, table, iterator) == 0) result = results(k, iterator);
        if (NpyIter_Deallocate(iterator) != NPY_SUCCEED) Py_CLEAR(result);
    }
    Py_XDECREF(table);
    return result;
}

#define KERNEL(name, takes_stack, inputs, outputs)                                              \
    void coverpatch_internal_##name(KERNEL_PARAMETERS);                                         \
    typedef char operands_of_##name##_fit[sizeof(inputs outputs) <= MAX_OPERANDS ? 1 : -1];     \
    static PyObject *call_##name(PyObject *module, PyObject *const *arguments, Py_ssize_t n) {  \
        static const kernel k = {#name,          coverpatch_internal_##name, takes_stack,       \
                                 inputs outputs, sizeof inputs - 1,          sizeof outputs - 1}; \
        (void)module;                                                                           \
        return call(&k, arguments, n);                                                          \
    }
#include "kernel_list.h"
#undef KERNEL

static PyMethodDef methods[] = {
#define KERNEL(name, takes_stack, inputs, outputs)                  \
    {#name, (PyCFunction)(void (*)(void))call_##name, METH_FASTCALL, \
     "See coverpatch_generated.numpy_kernels." #name "."},
#include "kernel_list.h"
#undef KERNEL
    {NULL, NULL, 0, NULL},
};

static struct PyModuleDef definition = {
    .m_base = PyModuleDef_HEAD_INIT,
    .m_name = "coverpatch_generated.c_kernels",
    .m_doc = "The compiled kernels.",
    .m_size = -1,
    .m_methods = methods,
};

PyMODINIT_FUNC PyInit_c_kernels(void) {
    import_array();
    return PyModule_Create(&definition);
}
