/* A host with its own GMP and its own GMP allocator: neither copy of GMP sees the other. */
#include <gmp.h>

#include "workload.h"

static size_t calls;

static void *allocate(size_t size) {
  ++calls;
  return malloc(size);
}

static void *reallocate(void *block, size_t old_size, size_t size) {
  (void)old_size;
  ++calls;
  return realloc(block, size);
}

static void release(void *block, size_t size) {
  (void)size;
  ++calls;
  free(block);
}

int main(void) {
  acn_context *ctx = acn_context_new();
  char *expected = workload(ctx);
  void *(*current)(size_t);
  mpz_t power;

  mp_set_memory_functions(allocate, reallocate, release);
  mpz_init(power);
  mpz_ui_pow_ui(power, 10, 5000);
  size_t own_calls = calls;
  CHECK(own_calls > 0);

  char *found = workload(ctx);
  acn_context_free(ctx);
  CHECK(strcmp(found, expected) == 0 && calls == own_calls);

  mp_get_memory_functions(&current, NULL, NULL);
  CHECK(current == allocate);
  mpz_mul(power, power, power);
  CHECK(mpz_scan1(power, 0) == 10000 && calls > own_calls);
  mpz_clear(power);
  free(found);
  free(expected);
  return 0;
}
