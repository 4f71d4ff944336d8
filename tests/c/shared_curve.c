/* Many threads start at once on one curve and one graph, whose exact values are computed on first need. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "workload.h"

enum { THREADS = 32 };

static const char *const text = "(t^5-3t^3+t+1)/(t^6+1), (t^4-5t^2+t+2)/(t^6+1)";
static acn_curve *curve;
static acn_topology *graph;
static pthread_barrier_t start;

static char *report_on_shared_handles(acn_context *ctx) {
  char *report = NULL, *json;
  OK(acn_topology_to_json(ctx, graph, 100, 1, &json));
  append(&report, json);
  report_graph(ctx, curve, 1, &report);
  report_picture(ctx, curve, &report);
  return report;
}

static void *work(void *unused) {
  acn_context *ctx = acn_context_new();
  (void)unused;
  pthread_barrier_wait(&start);
  char *report = report_on_shared_handles(ctx);
  acn_context_free(ctx);
  return report;
}

static void renew_handles(acn_context *ctx) {
  acn_curve_free(curve);
  acn_topology_free(graph);
  curve = parsed(ctx, text);
  graph = graph_of(ctx, parsed(ctx, text), NULL);
}

int main(void) {
  acn_context *ctx = acn_context_new();
  pthread_t threads[THREADS];
  renew_handles(ctx);
  char *expected = report_on_shared_handles(ctx);

  renew_handles(ctx);
  CHECK(!pthread_barrier_init(&start, NULL, THREADS));
  for (int i = 0; i < THREADS; ++i) CHECK(!pthread_create(&threads[i], NULL, work, NULL));
  for (int i = 0; i < THREADS; ++i) {
    void *found;
    CHECK(!pthread_join(threads[i], &found) && strcmp(found, expected) == 0);
    free(found);
  }
  free(expected);
  acn_topology_free(graph);
  acn_curve_free(curve);
  acn_context_free(ctx);
  return 0;
}
