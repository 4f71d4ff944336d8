/* Every way to make a curve, and every accessor of a graph. */
#include "check.h"

static acn_context *ctx;

static size_t first_of_kind(const acn_topology *graph, uint32_t wanted) {
  for (size_t vertex = 0;; ++vertex) {
    uint32_t kinds;
    OK(acn_vertex_kinds(ctx, graph, vertex, &kinds));
    if (kinds & wanted) return vertex;
  }
}

static void written_as(acn_curve *curve, const char *expected) {
  char *json;
  OK(acn_curve_to_json(ctx, curve, &json));
  SAYS(json, expected);
  acn_curve_free(curve);
}

static void coefficient_arrays(void) {
  const char *expected = "{\"type\":\"rational\",\"coords\":[\"(t + 1)/2\",\"1/t\"]}";
  const char *top[] = {"1/3", "1/3", "1e-40", "0"}, *bottom[] = {"2/3", "0", "0", "1e-40"};
  const char utf16[] = {'t', 0, ',', 0, '1', 0};
  acn_curve *curve;
  OK(acn_curve_from_doubles(ctx, 2, 2, (double[]){0.5, 0.5, 1, 0}, (double[]){1, 0, 0, 1}, &curve));
  written_as(curve, expected);
  OK(acn_curve_from_integers(ctx, 2, 2, (int64_t[]){1, 1, INT64_MIN, 0}, (int64_t[]){2, 0, 0, INT64_MIN}, &curve));
  written_as(curve, expected);
  OK(acn_curve_from_strings(ctx, 2, 2, top, bottom, &curve));
  written_as(curve, expected);
  OK(acn_curve_parse_bytes(ctx, utf16, sizeof utf16, &curve));
  written_as(curve, "{\"type\":\"rational\",\"coords\":[\"t\",\"1\"]}");
}

static void domains_and_evaluation(void) {
  acn_curve *curve = parsed(ctx, "t, 3t^2"), *part;
  acn_number *exact[2];
  double point[2];
  char *decimal;
  OK(acn_curve_evaluate(ctx, curve, 0.5, point, 2));
  CHECK(point[0] == 0.5 && point[1] == 0.75);
  OK(acn_curve_evaluate_exact(ctx, curve, "1/3", exact, 2));
  OK(acn_number_to_decimal(ctx, exact[1], 25, &decimal));
  SAYS(decimal, "0.3333333333333333333333333");
  int32_t order;
  OK(acn_number_compare(ctx, exact[0], exact[1], &order));
  CHECK(order == 0);
  acn_number_free(exact[0]);
  acn_number_free(exact[1]);
  const char *expected = "{\"type\":\"rational\",\"coords\":[\"t\",\"3*t^2\"],\"domain\":[[\"-inf\",\"1/2\"]]}";
  OK(acn_curve_with_domain(ctx, curve, (double[]){-INFINITY, 0.5}, 1, &part));
  written_as(part, expected);
  OK(acn_curve_with_domain_strings(ctx, curve, (const char *[]){"-inf", "1/2"}, 1, &part));
  written_as(part, expected);
  acn_curve_free(curve);
}

static void a_node_with_irrational_parameters(void) {
  acn_topology *graph = graph_of(ctx, parsed(ctx, "t^2-2, t^3-2t"), NULL);
  size_t node = first_of_kind(graph, ACN_KIND_CROSSING), count, member;
  acn_contact contact;
  acn_number *t;
  acn_isolation *isolation;
  double value, lo, hi, box[4];
  CHECK(acn_topology_dimension(graph) == 2 && acn_topology_vertex_count(graph) == 4);
  CHECK(acn_topology_edge_count(graph) == 6 && acn_topology_cycle_count(graph) == 1);
  OK(acn_vertex_degree(ctx, graph, node, &count));
  CHECK(count == 4);
  OK(acn_vertex_multiplicity(ctx, graph, node, &count));
  CHECK(count == 2);
  OK(acn_vertex_contact(ctx, graph, node, &contact));
  CHECK(contact == ACN_CONTACT_CROSS);
  OK(acn_topology_characteristic_box(ctx, graph, box, NULL, 4));
  CHECK(box[0] < -2 && box[1] > 0 && box[2] < -1.09 && box[3] > 1.09);
  OK(acn_vertex_parameter(ctx, graph, node, ACN_FRAME_GIVEN, 1, &member, &value, &t));
  acn_topology_free(graph);
  OK(acn_number_enclosure(ctx, t, &lo, &hi));
  CHECK(member == 0 && value == sqrt(2) && lo <= value && value <= hi && lo < hi);
  OK(acn_number_isolate(ctx, t, &isolation));
  CHECK(acn_isolation_degree(isolation) == 2 && !strcmp(acn_isolation_coefficient(isolation, 0), "-2"));
  CHECK(!acn_isolation_coefficient(isolation, 3) && !strcmp(acn_isolation_bound(isolation, 3), "0"));
  acn_isolation_free(isolation);
  acn_number_free(t);
}

static void an_isolated_point_of_an_improper_curve(void) {
  acn_topology *graph = graph_of(ctx, parsed(ctx, "t^4+4, t^6+4t^2"), NULL);
  size_t point = first_of_kind(graph, ACN_KIND_ISOLATED), count, index;
  acn_number *u, *imaginary;
  acn_number_kind kind;
  char *substitution;
  CHECK(acn_topology_component_count(graph) == 2 && acn_topology_proper_curve_count(graph) == 1);
  OK(acn_topology_proper_curve(ctx, graph, 0, NULL, &index, NULL, &substitution));
  CHECK(index == 2);
  SAYS(substitution, "t^2");
  OK(acn_vertex_component(ctx, graph, point, &index));
  CHECK(index == 1);
  OK(acn_vertex_parameter_count(ctx, graph, point, ACN_FRAME_GIVEN, &count));
  CHECK(count == 0);
  OK(acn_vertex_parameter(ctx, graph, point, ACN_FRAME_PROPER, 0, NULL, NULL, &u));
  OK(acn_number_get_kind(ctx, u, &kind));
  OK(acn_number_parts(ctx, u, NULL, &imaginary));
  CHECK(kind == ACN_NUMBER_COMPLEX && isnan(acn_number_to_double(u)) && acn_number_to_double(imaginary) == 2);
  acn_number_free(u);
  acn_number_free(imaginary);
  acn_topology_free(graph);
}

static void poles_asymptotes_and_limits(void) {
  acn_topology *graph = graph_of(ctx, parsed(ctx, "1/(t-2), 3+1/(t+1)"), NULL);
  size_t from, to, pole, vertex, count;
  double direction[2], point[2], range[2], t;
  int32_t flag;
  CHECK(acn_topology_pole_count(graph) == 2 && acn_topology_limit_point_count(graph) == 1);
  OK(acn_topology_limit_point(ctx, graph, 0, NULL, &vertex, &flag));
  OK(acn_vertex_point(ctx, graph, vertex, point, 2));
  CHECK(!flag && point[0] == 0 && point[1] == 3);
  OK(acn_edge_vertices(ctx, graph, 0, &from, &to));
  OK(acn_edge_range(ctx, graph, 0, ACN_FRAME_GIVEN, 0, NULL, range, NULL));
  CHECK(from == vertex && to == ACN_NO_VERTEX && range[0] == -INFINITY && range[1] == -1);
  OK(acn_edge_direction(ctx, graph, 0, 1, direction, 2, &pole));
  OK(acn_edge_asymptote(ctx, graph, 0, 1, point, 2, &flag));
  CHECK(direction[0] == 0 && direction[1] == -1 && flag && point[0] == -1.0 / 3);
  OK(acn_pole_parameter_count(ctx, graph, pole, ACN_FRAME_GIVEN, &count));
  OK(acn_pole_parameter(ctx, graph, pole, ACN_FRAME_GIVEN, 0, NULL, &t, NULL));
  CHECK(count == 1 && t == -1);
  acn_topology_free(graph);
}

static void a_box(void) {
  acn_options *options = acn_options_new();
  acn_number *y;
  char *decimal;
  OK(acn_options_set_box_strings(ctx, options, (const char *[]){"1/3", "1", "-9", "9"}, 2));
  acn_topology *graph = graph_of(ctx, parsed(ctx, "t^2, t"), options);
  CHECK(acn_topology_component_count(graph) == 2);
  OK(acn_vertex_coordinate(ctx, graph, 1, 1, &y));
  OK(acn_number_to_decimal(ctx, y, 20, &decimal));
  SAYS(decimal, "-0.57735026918962576451");
  acn_number_free(y);
  acn_topology_free(graph);
  OK(acn_options_set_box(ctx, options, (double[]){-2, -1, 0, 1}, 2));
  graph = graph_of(ctx, parsed(ctx, "t^2, t"), options);
  CHECK(acn_topology_vertex_count(graph) == 0);
  acn_topology_free(graph);
  acn_options_free(options);
}

static void splines_with_strides_and_multiplicities(void) {
  const double rows[] = {0, 0, 1, -7, 1, 2, 0.5, -7, 3, 0, 1, -7};
  acn_curve *curve;
  OK(acn_curve_bezier(ctx, 2, 3, rows, 4, rows + 2, 4, &curve));
  written_as(curve, "{\"type\":\"bezier\",\"points\":[[0.0,0.0],[1.0,2.0],[3.0,0.0]],\"weights\":[1.0,0.5,1.0]}");
  OK(acn_curve_nurbs(ctx, 1, 2, 3, rows, 4, NULL, 0, (double[]){0, 1, 3}, (int32_t[]){2, 1, 2}, 3, 0, &curve));
  written_as(curve, "{\"type\":\"nurbs\",\"degree\":1,\"knots\":[0.0,0.0,1.0,3.0,3.0],"
                    "\"points\":[[0.0,0.0],[1.0,2.0],[3.0,0.0]]}");
  OK(acn_curve_nurbs(ctx, 2, 2, 3, rows, 4, NULL, 0, (double[]){0, 1, 3}, (int32_t[]){2, 1, 2}, 3, 1, &curve));
  written_as(curve, "{\"type\":\"nurbs\",\"degree\":2,\"knots\":[0.0,1.0,3.0,3.0],\"periodic\":true,"
                    "\"points\":[[0.0,0.0],[1.0,2.0],[3.0,0.0]]}");
}

static void overlaps_sets_and_joining(void) {
  acn_curve *parts[3], *set, *member;
  acn_topology *graph;
  acn_options *options = acn_options_new();
  size_t count, from, to;
  double range[2], distance;
  int32_t flag;
  OK(acn_curve_bezier(ctx, 2, 2, (double[]){0, 0, 4, 0}, 0, NULL, 0, &parts[0]));
  OK(acn_curve_bezier(ctx, 2, 2, (double[]){5, 0, 3, 0}, 0, NULL, 0, &parts[1]));
  OK(acn_curve_bezier(ctx, 2, 1, (double[]){0, 1e-13}, 0, NULL, 0, &parts[2]));
  OK(acn_curve_intersections(ctx, parts[0], parts[1], NULL, &graph));
  OK(acn_edge_is_overlap(ctx, graph, 0, &flag));
  OK(acn_edge_range_count(ctx, graph, 0, ACN_FRAME_GIVEN, &count));
  OK(acn_edge_range(ctx, graph, 0, ACN_FRAME_GIVEN, 1, &from, range, NULL));
  CHECK(acn_topology_edge_count(graph) == 1 && flag && count == 2 && from == 1 && range[0] == 1 && range[1] == 0.5);
  acn_topology_free(graph);

  OK(acn_curve_set(ctx, (const acn_curve *const *)parts, 3, &set));
  for (int i = 0; i < 3; ++i) acn_curve_free(parts[i]);
  CHECK(acn_curve_member_count(set) == 3 && acn_curve_dimension(set) == 2);
  OK(acn_curve_member(ctx, set, 2, &member));
  written_as(member, "{\"type\":\"bezier\",\"points\":[[0.0,1e-13]]}");
  OK(acn_options_set_join(ctx, options, 1e-9));
  graph = graph_of(ctx, set, options);
  OK(acn_topology_move(ctx, graph, 0, &from, &to, &distance));
  CHECK(acn_topology_move_count(graph) == 1 && from == 4 && to == 0 && distance == 1e-13);
  OK(acn_vertex_rest_count(ctx, graph, 0, &count));
  OK(acn_vertex_rest(ctx, graph, 0, 0, &from, range, NULL));
  CHECK(acn_topology_component_count(graph) == 1 && count == 1 && from == 2 && range[1] == 1);
  acn_topology_free(graph);
  acn_options_free(options);
}

static void a_batch_with_one_failure(void) {
  acn_curve *curves[] = {wandering_spline(ctx, 200), parsed(ctx, "t, t, t")};
  acn_topology *graphs[2], *single;
  acn_status statuses[2];
  acn_options *options = acn_options_new();
  size_t count;
  OK(acn_batch_self_intersections(ctx, (const acn_curve *const *)curves, 2, NULL, graphs, statuses));
  OK(acn_curve_self_intersections(ctx, curves[0], NULL, &single));
  CHECK(!statuses[0] && !statuses[1] && acn_topology_vertex_count(graphs[1]) == 0);
  CHECK(acn_topology_vertex_count(single) > 5 && acn_topology_vertex_count(single) == acn_topology_vertex_count(graphs[0]));
  OK(acn_topology_tier_count(ctx, single, "exact_pairs", &count));
  CHECK(count == 0);
  acn_topology_free(single);
  for (int i = 0; i < 2; ++i) acn_topology_free(graphs[i]);
  OK(acn_options_set_box(ctx, options, (double[]){0, 1, 0, 1}, 2));
  GIVES(ACN_OK, "curves[1]", acn_batch_topology(ctx, (const acn_curve *const *)curves, 2, options, graphs, statuses));
  CHECK(!statuses[0] && graphs[0] && statuses[1] == ACN_INVALID_INPUT && !graphs[1]);
  acn_topology_free(graphs[0]);
  acn_options_free(options);
  for (int i = 0; i < 2; ++i) acn_curve_free(curves[i]);
}

int main(void) {
  char version[32];
  snprintf(version, sizeof version, "%d.%d.%d", ACN_VERSION_MAJOR, ACN_VERSION_MINOR, ACN_VERSION_PATCH);
  CHECK(!strcmp(version, acn_version()));
  ctx = acn_context_new();
  coefficient_arrays();
  domains_and_evaluation();
  a_node_with_irrational_parameters();
  an_isolated_point_of_an_improper_curve();
  poles_asymptotes_and_limits();
  a_box();
  splines_with_strides_and_multiplicities();
  overlaps_sets_and_joining();
  a_batch_with_one_failure();
  acn_context_free(ctx);
  return 0;
}
