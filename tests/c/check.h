/* Assertions for the C tests. They use the variable `ctx`. */
#ifndef CHECK_H
#define CHECK_H

#include <acnode.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                              \
  do {                                                                \
    if (!(condition)) {                                               \
      fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
      exit(1);                                                        \
    }                                                                 \
  } while (0)

/* The call gives `expected`, with a message that contains `words`. */
#define GIVES(expected, words, call)                                                         \
  do {                                                                                       \
    acn_status found = (call);                                                               \
    if (found != (expected) || !strstr(acn_context_message(ctx), (words))) {                 \
      fprintf(stderr, "%s:%d: %s: %s\n", __FILE__, __LINE__, acn_status_name((int)found),    \
              acn_context_message(ctx));                                                     \
      exit(1);                                                                               \
    }                                                                                        \
  } while (0)

#define OK(call) GIVES(ACN_OK, "", call)

#define NEAR(value, expected) CHECK(fabs((value) - (expected)) < 1e-12)

/* Compares a string from the library, and frees it. */
#define SAYS(string, expected)              \
  do {                                      \
    CHECK(strcmp((string), expected) == 0); \
    acn_string_free(string);                \
  } while (0)

static inline acn_curve *parsed(acn_context *ctx, const char *text) {
  acn_curve *curve = NULL;
  OK(acn_curve_parse(ctx, text, &curve));
  return curve;
}

/* The graph of a curve, which is freed: results outlive their input. */
static inline acn_topology *graph_of(acn_context *ctx, acn_curve *curve, const acn_options *options) {
  acn_topology *graph = NULL;
  OK(acn_curve_topology(ctx, curve, options, &graph));
  acn_curve_free(curve);
  return graph;
}

/* A cubic spline of `count` points that wanders and crosses itself often. */
static inline acn_curve *wandering_spline(acn_context *ctx, size_t count) {
  double *points = malloc(2 * count * sizeof *points), *knots = malloc((count + 4) * sizeof *knots);
  uint64_t state = 1;
  acn_curve *curve = NULL;
  CHECK(points && knots);
  for (size_t i = 0; i < 2 * count; ++i) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    /* Whole numbers, so that no rounding mode changes them. */
    points[i] = (i < 2 ? 0 : points[i - 2]) + (double)(state >> 34) - 536870912.0;
  }
  for (size_t i = 0; i < count + 4; ++i) knots[i] = (double)(i + 1);
  OK(acn_curve_nurbs(ctx, 3, 2, count, points, 0, NULL, 0, knots, NULL, count + 4, 0, &curve));
  free(points);
  free(knots);
  return curve;
}

#endif
