/* NULL, bad indices, bad enums and absurd sizes. */
#include "check.h"

#define REFUSED(words, call) GIVES(ACN_INVALID_ARGUMENT, words, call)

int main(void) {
  acn_context *ctx = acn_context_new();
  acn_curve *curve = parsed(ctx, "t^2-1, t^3-t"), *untouched = NULL;
  acn_topology *graph = NULL;
  acn_number *number = NULL;
  const double points[] = {0, 0, 1, 1, 2, NAN}, knots[] = {0, 0, 1, 1};
  double point[2] = {7, 7};
  size_t count;
  char *text = NULL;

  CHECK(acn_curve_parse(NULL, "t, t", &untouched) == ACN_INVALID_ARGUMENT && *acn_context_message(NULL));
  REFUSED("NULL", acn_curve_parse(ctx, NULL, &untouched));
  REFUSED("NULL", acn_curve_parse(ctx, "t, t", NULL));
  GIVES(ACN_PARSE, "character 5", acn_curve_parse(ctx, "t^2+, t", &untouched));
  GIVES(ACN_PARSE, "UTF-8", acn_curve_parse(ctx, "t, \xff", &untouched));
  GIVES(ACN_LIMIT, "degree", acn_curve_parse(ctx, "t^1000000000, t", &untouched));
  GIVES(ACN_LIMIT, "limit", acn_curve_parse_bytes(ctx, "t", (size_t)1 << 40, &untouched));
  GIVES(ACN_LIMIT, "degree", acn_curve_from_doubles(ctx, 2, SIZE_MAX, points, NULL, &untouched));
  GIVES(ACN_LIMIT, "dimension", acn_curve_from_doubles(ctx, SIZE_MAX, 2, points, NULL, &untouched));
  GIVES(ACN_INVALID_INPUT, "numerators[5]", acn_curve_from_doubles(ctx, 2, 3, points, NULL, &untouched));
  GIVES(ACN_INVALID_INPUT, "coords[0]", acn_curve_from_doubles(ctx, 2, 2, points, knots, &untouched));
  GIVES(ACN_INVALID_INPUT, "2 coordinates", acn_curve_from_doubles(ctx, 0, 2, points, NULL, &untouched));
  REFUSED("numerators[1]", acn_curve_from_strings(ctx, 2, 1, (const char *[]){"1", NULL}, NULL, &untouched));
  GIVES(ACN_INVALID_INPUT, "zero", acn_curve_from_strings(ctx, 2, 1, (const char *[]){"1", "1/0"}, NULL, &untouched));
  GIVES(ACN_INVALID_INPUT, "points[2][1]", acn_curve_bezier(ctx, 2, 3, points, 0, NULL, 0, &untouched));
  GIVES(ACN_INVALID_INPUT, "no control points", acn_curve_bezier(ctx, 2, 0, NULL, 0, NULL, 0, &untouched));
  GIVES(ACN_INVALID_INPUT, "weights[0]", acn_curve_bezier(ctx, 2, 2, points, 0, knots + 1, 0, &untouched));
  REFUSED("stride", acn_curve_bezier(ctx, 2, 2, points, 1, NULL, 0, &untouched));
  REFUSED("stride", acn_curve_bezier(ctx, 2, 2, points, SIZE_MAX, NULL, 0, &untouched));
  REFUSED("knots", acn_curve_nurbs(ctx, 1, 2, 2, points, 0, NULL, 0, NULL, NULL, 4, 0, &untouched));
  GIVES(ACN_LIMIT, "degree", acn_curve_nurbs(ctx, SIZE_MAX, 2, 2, points, 0, NULL, 0, knots, NULL, 4, 0, &untouched));
  GIVES(ACN_LIMIT, "points", acn_curve_nurbs(ctx, 1, 2, SIZE_MAX, points, 0, NULL, 0, knots, NULL, 4, 0, &untouched));
  GIVES(ACN_INVALID_INPUT, "multiplicities[1]",
        acn_curve_nurbs(ctx, 1, 2, 2, points, 0, NULL, 0, knots + 1, (int32_t[]){2, -2}, 2, 0, &untouched));
  GIVES(ACN_INVALID_INPUT, "ends[0]", acn_curve_with_domain(ctx, curve, (double[]){INFINITY, 1}, 1, &untouched));
  GIVES(ACN_INVALID_INPUT, "no curves", acn_curve_set(ctx, NULL, 0, &untouched));
  REFUSED("curves[1]", acn_curve_set(ctx, (const acn_curve *[]){curve, NULL}, 2, &untouched));
  REFUSED("member 1", acn_curve_member(ctx, curve, 1, &untouched));
  REFUSED("room", acn_curve_evaluate(ctx, curve, 0, point, 1));
  GIVES(ACN_INVALID_INPUT, "NaN", acn_curve_evaluate(ctx, curve, NAN, point, 2));
  REFUSED("NaN", acn_context_set_time_limit(ctx, NAN));
  REFUSED("NULL", acn_options_set_join(ctx, NULL, 1));
  REFUSED("NULL", acn_curve_topology(ctx, NULL, NULL, &graph));

  OK(acn_context_set_memory_budget(ctx, 1));
  GIVES(ACN_LIMIT, "budget", acn_curve_topology(ctx, curve, NULL, &graph));
  OK(acn_context_set_memory_budget(ctx, SIZE_MAX));
  CHECK(!untouched && !graph && point[0] == 7);

  graph = graph_of(ctx, curve, NULL);
  CHECK(!*acn_context_message(ctx));
  REFUSED("vertex 4", acn_vertex_point(ctx, graph, 4, point, 2));
  REFUSED("vertex", acn_vertex_degree(ctx, graph, ACN_NO_VERTEX, &count));
  REFUSED("NULL", acn_vertex_point(ctx, graph, 0, NULL, 2));
  REFUSED("NULL", acn_vertex_point(ctx, NULL, 0, point, 2));
  REFUSED("axis 2", acn_vertex_coordinate(ctx, graph, 0, 2, &number));
  REFUSED("frame 2", acn_vertex_parameter_count(ctx, graph, 0, 2, &count));
  REFUSED("frame -1", acn_edge_range_count(ctx, graph, 0, -1, &count));
  REFUSED("parameter 2", acn_vertex_parameter(ctx, graph, 0, ACN_FRAME_GIVEN, 2, NULL, NULL, &number));
  REFUSED("is a vertex", acn_edge_direction(ctx, graph, 0, 1, point, 2, NULL));
  REFUSED("end 2", acn_edge_direction(ctx, graph, 0, 2, point, 2, NULL));
  REFUSED("tier", acn_topology_tier_count(ctx, graph, "fast", &count));
  GIVES(ACN_LIMIT, "digits", acn_topology_to_json(ctx, graph, SIZE_MAX, 0, &text));
  CHECK(!number && !text && point[0] == 7);
  OK(acn_pole_parameter(ctx, graph, 0, ACN_FRAME_GIVEN, 0, NULL, NULL, &number));
  REFUSED("infinite", acn_number_to_decimal(ctx, number, 5, &text));

  CHECK(acn_topology_vertex_count(graph) == 4 && acn_topology_vertex_count(NULL) == 0);
  CHECK(!strcmp(acn_status_name(ACN_INTERNAL), "internal") && !strcmp(acn_status_name(-1), "unknown"));
  acn_number_free(number);
  acn_topology_free(graph);
  acn_context_free(ctx);
  acn_context_free(NULL);
  acn_curve_free(NULL);
  acn_topology_free(NULL);
  acn_string_free(NULL);
  acn_token_cancel(NULL);
  return 0;
}
