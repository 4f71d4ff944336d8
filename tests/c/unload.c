/* Loads the library, lets it start workers, and unloads it: no thread of it may remain. */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <pthread.h>
#include <unistd.h>

#include "check.h"

#define LOAD(name)           \
  __typeof__(name) *name##_; \
  CHECK((*(void **)&name##_ = dlsym(library, #name)))

static int thread_count(void) {
  DIR *tasks = opendir("/proc/self/task");
  int count = 0;
  CHECK(tasks);
  for (struct dirent *entry; (entry = readdir(tasks));) count += entry->d_name[0] != '.';
  closedir(tasks);
  return count;
}

static void *load_use_unload(void *unused) {
  void *library = dlopen("libacnode.so", RTLD_NOW);
  CHECK(library);
  LOAD(acn_context_new);
  LOAD(acn_context_set_threads);
  LOAD(acn_context_free);
  LOAD(acn_curve_parse);
  LOAD(acn_curve_free);
  LOAD(acn_curve_topology);
  LOAD(acn_topology_free);
  acn_context *ctx = acn_context_new_();
  acn_curve *curve;
  acn_topology *graph;
  CHECK(!acn_context_set_threads_(ctx, 3));
  CHECK(!acn_curve_parse_(ctx, "((t+5)^14+t)/(t^14-3t+7), ((t-4)^13+t^7)/(t^14+t^2+11)", &curve));
  CHECK(!acn_curve_topology_(ctx, curve, NULL, &graph));
  CHECK(thread_count() >= 5);
  acn_context_free_(ctx);
  acn_topology_free_(graph);
  acn_curve_free_(curve);
  CHECK(!dlclose(library));
  return unused;
}

int main(void) {
  for (int round = 0; round < 3; ++round) {
    pthread_t user;
    CHECK(!pthread_create(&user, NULL, load_use_unload, NULL) && !pthread_join(user, NULL));
    /* The kernel lists a joined thread for a moment longer. */
    for (int wait = 0; wait < 5000 && thread_count() > 1; ++wait) usleep(1000);
    CHECK(thread_count() == 1);
  }
  return 0;
}
