/* Offsets a tight bend, and finds the swallowtail that a tool path has to skip. */
#include <acnode.h>
#include <stdio.h>

static acn_status print_vertex(acn_context *ctx, const acn_topology *graph, size_t vertex) {
  uint32_t kinds = 0;
  double point[2] = {0, 0}, t[2] = {0, 0};
  acn_status status = acn_vertex_kinds(ctx, graph, vertex, &kinds);
  if (status || !(kinds & (ACN_KIND_CROSSING | ACN_KIND_CUSP))) return status;

  const size_t passes = kinds & ACN_KIND_CROSSING ? 2 : 1;
  status = acn_vertex_point(ctx, graph, vertex, point, 2);
  for (size_t i = 0; !status && i < passes; ++i)
    status = acn_vertex_parameter(ctx, graph, vertex, ACN_FRAME_GIVEN, i, NULL, &t[i], NULL);
  if (status) return status;
  if (passes == 2)
    printf("crossing at (%.6f, %.6f): skip t from %.6f to %.6f\n", point[0], point[1], t[0], t[1]);
  else
    printf("cusp at (%.6f, %.6f), t = %.6f\n", point[0], point[1], t[0]);
  return ACN_OK;
}

int main(void) {
  /* The parabola y = x^2 from x = -2 to 2. Its smallest radius of curvature is 1/2. */
  const double points[] = {-2, 4, 0, -4, 2, 4};
  acn_context *ctx = acn_context_new();
  acn_curve *bend = NULL, *offset = NULL;
  acn_topology *graph = NULL;

  acn_status status = acn_curve_bezier(ctx, 2, 3, points, 0, NULL, 0, &bend);
  if (!status) status = acn_curve_offset(ctx, bend, 1.0, ACN_SIDE_LEFT, &offset);
  if (!status) status = acn_curve_topology(ctx, offset, NULL, &graph);
  for (size_t vertex = 0; !status && vertex < acn_topology_vertex_count(graph); ++vertex)
    status = print_vertex(ctx, graph, vertex);
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_topology_free(graph);
  acn_curve_free(offset);
  acn_curve_free(bend);
  acn_context_free(ctx);
  return status != ACN_OK;
}
