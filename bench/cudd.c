// Runs a program of `programs.js` on CUDD, so that no interpreter stands between its operations. `run_cudd.py` loads
// this as a library, after the CUDD that it calls.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

typedef struct DdManager DdManager;
typedef struct DdNode DdNode;
DdManager *Cudd_Init(unsigned variables, unsigned zddVariables, unsigned slots, unsigned cache, size_t memory);
DdNode *Cudd_ReadOne(DdManager *);
DdNode *Cudd_bddIthVar(DdManager *, int);
DdNode *Cudd_bddAnd(DdManager *, DdNode *, DdNode *);
DdNode *Cudd_bddOr(DdManager *, DdNode *, DdNode *);
DdNode *Cudd_bddXor(DdManager *, DdNode *, DdNode *);
DdNode *Cudd_bddIte(DdManager *, DdNode *, DdNode *, DdNode *);
void Cudd_Ref(DdNode *);
void Cudd_IterDerefBdd(DdManager *, DdNode *);
int Cudd_ReduceHeap(DdManager *, int method, int least);
int Cudd_DagSize(DdNode *);
int Cudd_SharingSize(DdNode **, int);

// CUDD's own default sizes, and its number for plain sifting.
enum { SLOTS = 256, CACHE = 262144, SIFTING = 4 };

// In the order of `OPERATIONS` in `run_cudd.py`.
enum { VARIABLE, ONE, ZERO, NOT, AND, OR, XOR, ITE, FREE, SIFT };

typedef struct {
  int operation, target, variable, f, g, h;
} Step;

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static DdNode *negated(DdNode *f) { return (DdNode *)((uintptr_t)f ^ 1); }

static DdNode *value(DdManager *manager, DdNode **held, Step step) {
  switch (step.operation) {
  case VARIABLE: return Cudd_bddIthVar(manager, step.variable);
  case ONE: return Cudd_ReadOne(manager);
  case ZERO: return negated(Cudd_ReadOne(manager));
  case NOT: return negated(held[step.f]);
  case AND: return Cudd_bddAnd(manager, held[step.f], held[step.g]);
  case OR: return Cudd_bddOr(manager, held[step.f], held[step.g]);
  case XOR: return Cudd_bddXor(manager, held[step.f], held[step.g]);
  default: return Cudd_bddIte(manager, held[step.f], held[step.g], held[step.h]);
  }
}

// Prints the seconds and the sizes. Making the manager is not timed.
void run(int variables, int registers, const Step *steps, int stepCount, const int *results, int resultCount) {
  DdManager *manager = Cudd_Init(variables, 0, SLOTS, CACHE, (size_t)4 << 30);
  DdNode **held = calloc(registers + resultCount, sizeof *held), **roots = held + registers;
  double start = now();
  for (const Step *step = steps; step < steps + stepCount; step++) {
    if (step->operation == FREE) {
      Cudd_IterDerefBdd(manager, held[step->target]);
    } else if (step->operation == SIFT) {
      start = now();
      Cudd_ReduceHeap(manager, SIFTING, 0);
    } else {
      Cudd_Ref(held[step->target] = value(manager, held, *step));
    }
  }
  double seconds = now() - start;
  long nodes = 0;
  for (int at = 0; at < resultCount; at++) nodes += Cudd_DagSize(roots[at] = held[results[at]]);
  printf("{\"seconds\": %f, \"nodes\": %ld, \"shared\": %d}\n", seconds, nodes, Cudd_SharingSize(roots, resultCount));
  fflush(stdout);
}
