/* Written by `coverpatch-derive generate`. Do not edit.
 *
 * Source: coverpatch_derivation/generator/support/binding.c */

/* The Python module coverpatch_generated.c_kernels. NumPy's iterator broadcasts and casts. */

#define PY_SSIZE_T_CLEAN
#define NPY_NO_DEPRECATED_API NPY_2_0_API_VERSION
#include <Python.h>
#include <numpy/arrayobject.h>

#include "../c/kernel.h"

enum { MAX_ARRAYS = 64, BUFFER_POINTS = 2048, POINTS_WORTH_A_THREAD = 512 };

typedef struct {
    const char *name;
    void (*run)(KERNEL_PARAMETERS);
    int takes_stack;
    const char *input_kinds, *output_kinds; /* 'r' or 'c' for each */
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

static int type_of(char kind) { return kind == 'r' ? NPY_DOUBLE : NPY_CDOUBLE; }
static npy_intp doubles_in(char kind) { return kind == 'r' ? 1 : 2; }

/* An iterator that gives the broadcast inputs in C order, some points at a time. */
static NpyIter *new_iterator(const kernel *k, PyObject *const *inputs) {
    PyArrayObject *operands[MAX_ARRAYS] = {NULL};
    PyArray_Descr *types[MAX_ARRAYS] = {NULL};
    npy_uint32 modes[MAX_ARRAYS];
    NpyIter *iterator = NULL;
    for (int n = 0; n < k->input_count; n++) {
        modes[n] = NPY_ITER_READONLY | NPY_ITER_ALIGNED | NPY_ITER_NBO;
        types[n] = PyArray_DescrFromType(type_of(k->input_kinds[n]));
        operands[n] = (PyArrayObject *)PyArray_FROM_O(inputs[n]);
        if (!operands[n]) goto done;
    }
    iterator = NpyIter_AdvancedNew(
        k->input_count, operands,
        NPY_ITER_EXTERNAL_LOOP | NPY_ITER_BUFFERED | NPY_ITER_GROWINNER | NPY_ITER_ZEROSIZE_OK,
        NPY_CORDER, NPY_SAME_KIND_CASTING, modes, types, -1, NULL, NULL, BUFFER_POINTS);
done:
    for (int n = 0; n < k->input_count; n++) {
        Py_XDECREF(operands[n]);
        Py_XDECREF(types[n]);
    }
    return iterator;
}

/* Fills `shape` with that of the inputs together, and returns its length. */
static int broadcast_shape(NpyIter *iterator, npy_intp *shape) {
    PyArrayObject **inputs = NpyIter_GetOperandArray(iterator);
    int axes = 0;
    for (int n = 0; n < NpyIter_GetNOp(iterator); n++) {
        if (PyArray_NDIM(inputs[n]) > axes) axes = PyArray_NDIM(inputs[n]);
    }
    for (int axis = 0; axis < axes; axis++) shape[axis] = 1;
    for (int n = 0; n < NpyIter_GetNOp(iterator); n++) {
        const int own = PyArray_NDIM(inputs[n]);
        for (int axis = 0; axis < own; axis++) {
            const npy_intp length = PyArray_DIM(inputs[n], axis);
            if (length != 1) shape[axes - own + axis] = length;
        }
    }
    return axes;
}

/* A tuple of the outputs, as views of one allocation. Freed together, several large arrays make
 * malloc hand their pages back, and fetching those again costs more than the arithmetic. */
static PyObject *new_outputs(const kernel *k, NpyIter *iterator) {
    npy_intp shape[NPY_MAXDIMS], rows_and_points[2] = {0, NpyIter_GetIterSize(iterator)};
    const int axes = broadcast_shape(iterator, shape);
    for (int n = 0; n < k->output_count; n++) rows_and_points[0] += doubles_in(k->output_kinds[n]);
    PyObject *memory = PyArray_SimpleNew(2, rows_and_points, NPY_DOUBLE);
    if (!memory) return NULL;
    double *start = PyArray_DATA((PyArrayObject *)memory);
    PyObject *outputs = PyTuple_New(k->output_count);
    for (int n = 0; outputs && n < k->output_count; n++) {
        PyObject *view = PyArray_SimpleNewFromData(axes, shape, type_of(k->output_kinds[n]), start);
        PyTuple_SET_ITEM(outputs, n, view);
        if (!view || PyArray_SetBaseObject((PyArrayObject *)view, Py_NewRef(memory)) < 0) {
            Py_CLEAR(outputs);
        }
        start += doubles_in(k->output_kinds[n]) * rows_and_points[1];
    }
    Py_DECREF(memory);
    return outputs;
}

static int run(const kernel *k, PyArrayObject *table, NpyIter *iterator, PyObject *results) {
    const npy_intp size = NpyIter_GetIterSize(iterator);
    if (size == 0) return 0;
    NpyIter_IterNextFunc *next = NpyIter_GetIterNext(iterator, NULL);
    if (!next) return -1;
    char **data = NpyIter_GetDataPtrArray(iterator);
    const npy_intp *strides = NpyIter_GetInnerStrideArray(iterator);
    const npy_intp *count = NpyIter_GetInnerLoopSizePtr(iterator);
    const coverpatch_layer *layers = table ? PyArray_DATA(table) : NULL;
    const size_t layer_count = table ? (size_t)PyArray_DIM(table, 0) : 0;
    kernel_input inputs[MAX_ARRAYS];
    double *outputs[MAX_ARRAYS];
    for (int n = 0; n < k->output_count; n++) {
        outputs[n] = PyArray_DATA((PyArrayObject *)PyTuple_GET_ITEM(results, n));
    }

    const int release = size >= POINTS_WORTH_A_THREAD && !NpyIter_IterationNeedsAPI(iterator);
    PyThreadState *thread = release ? PyEval_SaveThread() : NULL;
    do {
        for (int n = 0; n < k->input_count; n++) {
            inputs[n].values = (const double *)data[n];
            inputs[n].step = strides[n] / (npy_intp)sizeof(double);
        }
        k->run(layers, layer_count, (size_t)*count, inputs, outputs);
        for (int n = 0; n < k->output_count; n++) {
            outputs[n] += doubles_in(k->output_kinds[n]) * *count;
        }
    } while (next(iterator));
    if (release) PyEval_RestoreThread(thread);
    return PyErr_Occurred() ? -1 : 0;
}

/* Returns the one output, or a tuple of several. */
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
        result = new_outputs(k, iterator);
        if (result && run(k, table, iterator, result) < 0) Py_CLEAR(result);
        if (NpyIter_Deallocate(iterator) != NPY_SUCCEED) Py_CLEAR(result);
    }
    Py_XDECREF(table);
    if (result && k->output_count == 1) Py_SETREF(result, Py_NewRef(PyTuple_GET_ITEM(result, 0)));
    return result;
}

#define KERNEL(name, takes_stack, inputs, outputs)                                              \
    void coverpatch_internal_##name(KERNEL_PARAMETERS);                                         \
    typedef char arrays_of_##name##_fit[sizeof(inputs outputs) <= MAX_ARRAYS ? 1 : -1];         \
    static PyObject *call_##name(PyObject *module, PyObject *const *arguments, Py_ssize_t n) {  \
        static const kernel k = {#name, coverpatch_internal_##name, takes_stack, inputs,        \
                                 outputs, sizeof inputs - 1, sizeof outputs - 1};               \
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
