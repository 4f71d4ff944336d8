/* Loads the library, lets it start workers, and unloads it: no thread or memory of it may remain.
 * Takes the number of rounds in which memory is watched. */
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <malloc.h>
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
  CHECK(!acn_curve_parse_(ctx, "((t+5)^10+t)/(t^10-3t+7), ((t-4)^9+t^7)/(t^10+t^2+11)", &curve));
  CHECK(!acn_curve_topology_(ctx, curve, NULL, &graph));
  CHECK(thread_count() >= 5);
  acn_context_free_(ctx);
  acn_topology_free_(graph);
  acn_curve_free_(curve);
  CHECK(!dlclose(library));
  return unused;
}

static void one_round(void) {
  pthread_t user;
  CHECK(!pthread_create(&user, NULL, load_use_unload, NULL) && !pthread_join(user, NULL));
  /* The kernel lists a joined thread for a moment longer. */
  for (int wait = 0; wait < 5000 && thread_count() > 1; ++wait) usleep(1000);
  CHECK(thread_count() == 1);
  /* The thread's destructors held the library until it ended. The next dlclose lets it go. */
  void *library = dlopen("libacnode.so", RTLD_NOW);
  CHECK(library && !dlclose(library));
  CHECK(!dlopen("libacnode.so", RTLD_NOW | RTLD_NOLOAD));
}

static size_t bytes_in_use(void) {
  struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : 0;
  /* The C library keeps some stacks and tables from the first rounds. */
  mallopt(M_ARENA_MAX, 1);
  for (int round = 0; round < 3; ++round) one_round();
  size_t before = bytes_in_use();
  for (int round = 0; round < rounds; ++round) one_round();
  /* Less than the smallest block for each round. */
  CHECK(rounds == 0 || bytes_in_use() <= before + 8 * (size_t)rounds);
  return 0;
}
