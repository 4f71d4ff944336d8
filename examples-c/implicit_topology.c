/* Lists the singular points of an implicit plane curve, parametrizes it, and prints its topology.
 * Usage: implicit_topology ["equation in x and y"] */
#include <acnode.h>
#include <stdio.h>

static acn_status print_singularities(acn_context *ctx, const acn_curve *curve) {
  acn_singularities *found = NULL;
  acn_status status = acn_curve_singularities(ctx, curve, &found);
  for (size_t i = 0; !status && i < acn_singularities_count(found); ++i) {
    size_t count, real, multiplicity, delta, branches;
    int32_t at_infinity;
    status = acn_singularity_family(ctx, found, i, &count, &real, &at_infinity);
    if (!status) status = acn_singularity_invariants(ctx, found, i, &multiplicity, &delta, &branches, NULL);
    if (!status)
      printf("%zu singular (%zu real)%s: multiplicity %zu, delta %zu, %zu branches\n", count, real,
             at_infinity ? " at infinity" : "", multiplicity, delta, branches);
  }
  acn_singularities_free(found);
  return status;
}

static acn_status print_parametrization(acn_context *ctx, const acn_parametrization *found) {
  char *x = NULL, *y = NULL, *t = NULL, *radicand = NULL;
  acn_status status = acn_parametrization_coordinate(ctx, found, 0, &x);
  if (!status) status = acn_parametrization_coordinate(ctx, found, 1, &y);
  if (!status) status = acn_parametrization_inverse(ctx, found, &t);
  if (!status) status = acn_parametrization_radicand(ctx, found, &radicand);
  if (!status) printf("x = %s\ny = %s\nt = %s\n", x, y, t);
  if (radicand) printf("r = sqrt(%s)\n", radicand);
  acn_string_free(x);
  acn_string_free(y);
  acn_string_free(t);
  acn_string_free(radicand);
  return status;
}

static acn_status print_topology(acn_context *ctx, const acn_curve *curve) {
  acn_topology *graph = NULL;
  acn_status status = acn_curve_topology(ctx, curve, NULL, &graph);
  if (!status)
    printf("%zu vertices, %zu edges, %zu components\n", acn_topology_vertex_count(graph),
           acn_topology_edge_count(graph), acn_topology_component_count(graph));
  for (size_t i = 0; !status && i < acn_topology_vertex_count(graph); ++i) {
    uint32_t kinds;
    double point[2];
    status = acn_vertex_kinds(ctx, graph, i, &kinds);
    if (!status) status = acn_vertex_point(ctx, graph, i, point, 2);
    if (!status)
      printf("vertex %zu:%s%s%s%s at %g %g\n", i, kinds & ACN_KIND_CROSSING ? " crossing" : "",
             kinds & ACN_KIND_CUSP ? " cusp" : "", kinds & ACN_KIND_ISOLATED ? " isolated" : "",
             kinds & ACN_KIND_EXTREME ? " extreme" : "", point[0], point[1]);
  }
  acn_topology_free(graph);
  return status;
}

int main(int argc, char **argv) {
  acn_context *ctx = acn_context_new();
  acn_curve *implicit = NULL, *rational = NULL;
  acn_parametrization *found = NULL;
  size_t genus;

  acn_status status = acn_curve_parse(ctx, argc > 1 ? argv[1] : "(x^2+y^2)^2 = x^2-y^2", &implicit);
  if (!status) status = acn_curve_genus(ctx, implicit, &genus);
  if (!status) printf("genus %zu\n", genus);
  if (!status) status = print_singularities(ctx, implicit);
  if (!status) status = acn_curve_parametrize(ctx, implicit, &found);
  if (!status) status = print_parametrization(ctx, found);
  if (!status) status = acn_parametrization_curve(ctx, found, &rational);
  if (!status) status = print_topology(ctx, rational);
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_curve_free(rational);
  acn_parametrization_free(found);
  acn_curve_free(implicit);
  acn_context_free(ctx);
  return status != ACN_OK;
}
