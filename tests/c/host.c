/* What hosts do: trap and round differently, share handles between threads, fork, and cancel. */
#define _GNU_SOURCE
#include <fenv.h>
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>

#include "check.h"

static acn_curve *spline;
static char *expected;

static char *json_of(acn_context *ctx, const acn_curve *curve) {
  acn_topology *graph;
  char *json;
  OK(acn_curve_topology(ctx, curve, NULL, &graph));
  OK(acn_topology_to_json(ctx, graph, 0, 0, &json));
  acn_topology_free(graph);
  return json;
}

static void gives_the_same_graph(acn_context *ctx) {
  char *json = json_of(ctx, spline);
  SAYS(json, expected);
}

static void with_traps_and_upward_rounding(void) {
  const int traps = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW | FE_UNDERFLOW;
  acn_context *ctx = acn_context_new();
  feclearexcept(FE_ALL_EXCEPT);
  fesetround(FE_UPWARD);
  feenableexcept(traps);
  int enabled = fegetexcept();
  gives_the_same_graph(ctx);
  acn_topology_free(graph_of(ctx, parsed(ctx, "1e400*(t^2-1), 1e-400*(t^3-t)/(t-7)"), NULL));
  CHECK(fegetround() == FE_UPWARD && fegetexcept() == enabled && !fetestexcept(traps));
  fedisableexcept(traps);
  fesetround(FE_TONEAREST);
  acn_context_free(ctx);
}

static void *on_its_own_thread(void *unused) {
  acn_context *ctx = acn_context_new();
  gives_the_same_graph(ctx);
  acn_context_free(ctx);
  return unused;
}

static void *cancel_once_it_works(void *token) {
  while (strcmp(acn_token_progress(token, NULL), "eliminating a variable")) usleep(1000);
  acn_token_cancel(token);
  return NULL;
}

static void stopping_a_long_call(acn_context *ctx) {
  acn_curve *hard = parsed(ctx, "((t+98765)^90+t)/(t^90-3t+7), ((t-43210)^89+t^7)/(t^90+t^2+11)");
  acn_topology *graph = NULL;
  acn_token *token = acn_token_new();
  pthread_t other;
  OK(acn_context_set_token(ctx, token));
  CHECK(!pthread_create(&other, NULL, cancel_once_it_works, token));
  GIVES(ACN_CANCELLED, "cancelled", acn_curve_topology(ctx, hard, NULL, &graph));
  CHECK(!pthread_join(other, NULL));
  acn_token_reset(token);
  acn_token_free(token);
  OK(acn_context_set_time_limit(ctx, 0.05));
  GIVES(ACN_TIMEOUT, "0.05 s", acn_curve_topology(ctx, hard, NULL, &graph));
  OK(acn_context_set_time_limit(ctx, 0));
  gives_the_same_graph(ctx);
  acn_curve_free(hard);
}

int main(void) {
  acn_context *ctx = acn_context_new();
  pthread_t threads[3];
  int status;
  spline = wandering_spline(ctx, 3000);
  OK(acn_context_set_threads(ctx, 1));
  expected = json_of(ctx, spline);
  OK(acn_context_set_threads(ctx, 3));
  gives_the_same_graph(ctx);

  with_traps_and_upward_rounding();

  for (int i = 0; i < 3; ++i) CHECK(!pthread_create(&threads[i], NULL, on_its_own_thread, NULL));
  for (int i = 0; i < 3; ++i) CHECK(!pthread_join(threads[i], NULL));

  /* The context has workers, which the child does not inherit. */
  pid_t child = fork();
  if (child == 0) {
    alarm(120);
    gives_the_same_graph(ctx);
    acn_context_free(ctx);
    _exit(0);
  }
  CHECK(waitpid(child, &status, 0) == child && status == 0);

  stopping_a_long_call(ctx);
  acn_string_free(expected);
  acn_curve_free(spline);
  acn_context_free(ctx);
  return 0;
}
