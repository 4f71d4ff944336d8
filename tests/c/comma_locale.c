/* A host that writes 0,5 for a half. Takes the name of such a locale. */
#include <locale.h>

#include "workload.h"

int main(int argc, char **argv) {
  acn_context *ctx = acn_context_new();
  char *expected = workload(ctx), half[8];
  CHECK(argc == 2 && setlocale(LC_ALL, argv[1]));

  char *found = workload(ctx);
  CHECK(strcmp(found, expected) == 0);
  snprintf(half, sizeof half, "%.1f", 0.5);
  CHECK(strcmp(half, "0,5") == 0);

  free(found);
  free(expected);
  acn_context_free(ctx);
  return 0;
}
