/* Makes a rational curve proper, and prints its graph.
 * Usage: proper_topology ["x(t), y(t), ..."] */
#include <acnode.h>
#include <stdio.h>

static acn_status print_parameter(acn_context *ctx, const acn_number *t) {
  acn_number *parts[2];
  acn_number_kind kind;
  acn_status status = acn_number_get_kind(ctx, t, &kind);
  if (status) return status;
  if (kind != ACN_NUMBER_COMPLEX) {
    printf(" %g", acn_number_to_double(t));
    return ACN_OK;
  }
  if ((status = acn_number_parts(ctx, t, &parts[0], &parts[1]))) return status;
  printf(" %g%+gi", acn_number_to_double(parts[0]), acn_number_to_double(parts[1]));
  acn_number_free(parts[0]);
  acn_number_free(parts[1]);
  return ACN_OK;
}

static acn_status print_vertex(acn_context *ctx, const acn_topology *graph, size_t vertex) {
  uint32_t kinds = 0;
  size_t count = 0;
  acn_status status = acn_vertex_kinds(ctx, graph, vertex, &kinds);
  printf("vertex %zu:%s%s%s%s at", vertex, kinds & ACN_KIND_CROSSING ? " crossing" : "",
         kinds & ACN_KIND_CUSP ? " cusp" : "", kinds & ACN_KIND_ISOLATED ? " isolated" : "",
         kinds & ACN_KIND_EXTREME ? " extreme" : "");
  for (size_t axis = 0; !status && axis < acn_topology_dimension(graph); ++axis) {
    acn_number *x = NULL;
    char *digits = NULL;
    status = acn_vertex_coordinate(ctx, graph, vertex, axis, &x);
    if (!status) status = acn_number_to_decimal(ctx, x, 25, &digits);
    if (!status) printf(" %s", digits);
    acn_string_free(digits);
    acn_number_free(x);
  }
  printf(", t =");
  if (!status) status = acn_vertex_parameter_count(ctx, graph, vertex, ACN_FRAME_PROPER, &count);
  for (size_t i = 0; !status && i < count; ++i) {
    acn_number *t = NULL;
    status = acn_vertex_parameter(ctx, graph, vertex, ACN_FRAME_PROPER, i, NULL, NULL, &t);
    if (!status) status = print_parameter(ctx, t);
    acn_number_free(t);
  }
  printf("\n");
  return status;
}

static acn_status print_edge(acn_context *ctx, const acn_topology *graph, size_t edge) {
  size_t ends[2];
  double range[2];
  acn_status status = acn_edge_vertices(ctx, graph, edge, &ends[0], &ends[1]);
  if (!status) status = acn_edge_range(ctx, graph, edge, ACN_FRAME_PROPER, 0, NULL, range, NULL);
  if (status) return status;
  printf("edge");
  for (int side = 0; side < 2; ++side) {
    if (ends[side] == ACN_NO_VERTEX)
      printf(" %s infinity", side ? "to" : "from");
    else
      printf(" %s %zu", side ? "to" : "from", ends[side]);
  }
  printf(", t in [%g, %g]\n", range[0], range[1]);
  return ACN_OK;
}

int main(int argc, char **argv) {
  const char *text = argc > 1 ? argv[1] : "(t^4-1)*(t^4+4), t^2*(t^4-1)^2*(t^4+4)+t^4";
  acn_context *ctx = acn_context_new();
  acn_curve *curve = NULL, *proper = NULL;
  acn_topology *graph = NULL;
  char *substitution = NULL;
  size_t index = 0;

  acn_status status = acn_curve_parse(ctx, text, &curve);
  if (!status) status = acn_curve_make_proper(ctx, curve, &index, &proper, &substitution);
  if (!status) status = acn_curve_topology(ctx, proper, NULL, &graph);
  if (!status)
    printf("index %zu, substitution %s: %zu vertices, %zu edges, %zu components\n", index, substitution,
           acn_topology_vertex_count(graph), acn_topology_edge_count(graph),
           acn_topology_component_count(graph));
  for (size_t i = 0; !status && i < acn_topology_vertex_count(graph); ++i) status = print_vertex(ctx, graph, i);
  for (size_t i = 0; !status && i < acn_topology_edge_count(graph); ++i) status = print_edge(ctx, graph, i);
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_topology_free(graph);
  acn_string_free(substitution);
  acn_curve_free(proper);
  acn_curve_free(curve);
  acn_context_free(ctx);
  return status != ACN_OK;
}
