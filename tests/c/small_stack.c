/* A host thread with a stack of 256 KB does all the work itself, on deep and large input too. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "workload.h"

/* `open` repeated, `middle`, `close` repeated, and `rest`. */
static acn_status parse_nested(acn_context *ctx, int depth, const char *open, const char *middle,
                               const char *close, const char *rest) {
  char *text = malloc((size_t)depth * (strlen(open) + strlen(close)) + strlen(middle) + strlen(rest) + 1);
  char *end = text;
  acn_curve *curve = NULL;
  CHECK(text);
  for (int i = 0; i < depth; ++i) end = stpcpy(end, open);
  end = stpcpy(end, middle);
  for (int i = 0; i < depth; ++i) end = stpcpy(end, close);
  strcpy(end, rest);
  acn_status status = acn_curve_parse(ctx, text, &curve);
  acn_curve_free(curve);
  free(text);
  return status;
}

static void deep_input(acn_context *ctx) {
  const char *set = "{\"type\": \"set\", \"curves\": [", *point = "{\"type\": \"bezier\", \"points\": [[0, 0]]}";
  OK(parse_nested(ctx, 1000, "(1+", "t", ")", ", t^2"));
  GIVES(ACN_LIMIT, "", parse_nested(ctx, 100000, "(1+", "t", ")", ", t^2"));
  OK(parse_nested(ctx, 50000, "1+", "t", "", ", t^2"));
  OK(parse_nested(ctx, 60, set, point, "]}", ""));
  GIVES(ACN_LIMIT, "", parse_nested(ctx, 100000, set, point, "]}", ""));
  const char *offset = "{\"type\": \"offset\", \"distance\": 1, \"curve\": ";
  GIVES(ACN_LIMIT, "offsets and bisectors", parse_nested(ctx, 120, offset, point, "}", ""));
}

static void large_input(acn_context *ctx) {
  const char *const texts[] = {
      "((t+5)^20+t)/(t^20-3t+7), ((t-4)^19+t^7)/(t^20+t^2+11)",
      "t^2-1e20000-1, t^3-(1e20000+3)t",
      "t^2, t^255-t",
      "t^2-1, t(t^2-1)^2(t^2-1-1e-300)",
  };
  char *report = NULL;
  for (size_t i = 0; i < sizeof texts / sizeof *texts; ++i) {
    acn_curve *curve = parsed(ctx, texts[i]);
    report_graph(ctx, curve, 0, &report);
    acn_curve_free(curve);
  }
  acn_topology_free(graph_of(ctx, wandering_spline(ctx, 20000), NULL));
  free(report);
}

static void *work(void *unused) {
  acn_context *ctx = acn_context_new();
  (void)unused;
  OK(acn_context_set_threads(ctx, 1));
  deep_input(ctx);
  large_input(ctx);
  char *report = workload(ctx);
  acn_context_free(ctx);
  return report;
}

int main(void) {
  pthread_attr_t attributes;
  pthread_t thread;
  void *found;
  CHECK(!pthread_attr_init(&attributes) && !pthread_attr_setstacksize(&attributes, 256 << 10));
  /* So that no large frame steps over the guard. */
  CHECK(!pthread_attr_setguardsize(&attributes, 16 << 20));
  CHECK(!pthread_create(&thread, &attributes, work, NULL) && !pthread_join(thread, &found));

  acn_context *ctx = acn_context_new();
  char *expected = workload(ctx);
  CHECK(strcmp(found, expected) == 0);
  free(found);
  free(expected);
  acn_context_free(ctx);
  return 0;
}
