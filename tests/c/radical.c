/* Square-root curves, their constructions and their sheets. */
#include "check.h"

static acn_context *ctx;

/* Frees the curve. */
static void has_shape(acn_curve *curve, size_t components, size_t cycles) {
  acn_topology *graph = graph_of(ctx, curve, NULL);
  CHECK(acn_topology_component_count(graph) == components && acn_topology_cycle_count(graph) == cycles);
  acn_topology_free(graph);
}

static void hyperelliptic(void) {
  /* s^2 = t^3 - t under (t, ts), which pinches the oval at the origin. */
  const double p[] = {0, -1, 0, 1}, rational[] = {0, 1, 0, 0}, radical[] = {0, 0, 0, 1}, none[4] = {0};
  const char *p_text[] = {"1/4", "0", "-1"}, *x[] = {"0", "1", "0", "0"}, *y[] = {"0", "0", "1", "0"};
  acn_curve *curve, *model;
  OK(acn_curve_hyperelliptic(ctx, p, 4, 2, 2, rational, radical, NULL, &curve));
  OK(acn_curve_weierstrass(ctx, curve, &model));
  has_shape(curve, 2, 1);

  acn_topology *graph = graph_of(ctx, model, NULL);
  int32_t sheet, sum = 0;
  for (size_t vertex = 0; vertex < acn_topology_vertex_count(graph); ++vertex) {
    double point[2];
    OK(acn_vertex_point(ctx, graph, vertex, point, 2));
    OK(acn_vertex_parameter_sheet(ctx, graph, vertex, ACN_FRAME_GIVEN, 0, &sheet));
    CHECK(sheet == (point[1] > 0) - (point[1] < 0));
  }
  for (size_t edge = 0; edge < acn_topology_edge_count(graph); ++edge) {
    OK(acn_edge_range_sheet(ctx, graph, edge, ACN_FRAME_GIVEN, 0, &sheet));
    CHECK(sheet != 0);
    sum += sheet;
  }
  CHECK(sum == 0);
  OK(acn_pole_parameter_sheet(ctx, graph, 0, ACN_FRAME_GIVEN, 0, &sheet));
  GIVES(ACN_INVALID_ARGUMENT, "rest", acn_vertex_rest_sheet(ctx, graph, 0, 0, &sheet));
  GIVES(ACN_INVALID_ARGUMENT, "range", acn_edge_range_sheet(ctx, graph, 0, ACN_FRAME_GIVEN, 1, &sheet));
  acn_topology_free(graph);

  OK(acn_curve_hyperelliptic_strings(ctx, p_text, 3, 2, 2, x, y, NULL, &curve));
  has_shape(curve, 1, 1);
  OK(acn_curve_over_radicand(ctx, 2, 2, 2, rational, radical, NULL, &curve));
  GIVES(ACN_UNSUPPORTED, "Weierstrass", acn_curve_weierstrass(ctx, curve, &model));
  has_shape(curve, 1, 0);

  GIVES(ACN_NOT_BIRATIONAL, "", acn_curve_hyperelliptic(ctx, p, 4, 2, 2, rational, none, NULL, &curve));
  GIVES(ACN_INVALID_INPUT, "p is zero", acn_curve_hyperelliptic(ctx, none, 4, 2, 2, rational, radical, NULL, &curve));
  GIVES(ACN_INVALID_INPUT, "denominator", acn_curve_hyperelliptic(ctx, p, 4, 2, 2, rational, radical, none, &curve));
  GIVES(ACN_INVALID_ARGUMENT, "radical", acn_curve_hyperelliptic(ctx, p, 4, 2, 2, rational, NULL, NULL, &curve));
  GIVES(ACN_LIMIT, "", acn_curve_hyperelliptic(ctx, p, SIZE_MAX, 2, 2, rational, radical, NULL, &curve));
  GIVES(ACN_INVALID_INPUT, "radicand", acn_curve_over_radicand(ctx, -1, 2, 2, rational, radical, NULL, &curve));
}

static void offsets(void) {
  acn_curve *parabola = parsed(ctx, "t, t^2"), *offset, *formula;
  acn_places *places;
  double point[2], t;
  int32_t sheet;
  OK(acn_curve_offset(ctx, parabola, 1, ACN_SIDE_BOTH, &offset));
  OK(acn_curve_evaluate_on_sheet(ctx, offset, 0, ACN_SIDE_RIGHT, point, 2));
  CHECK(point[0] == 0 && point[1] == -1);
  GIVES(ACN_INVALID_ARGUMENT, "sheet", acn_curve_evaluate_on_sheet(ctx, offset, 0, 257, point, 2));

  OK(acn_curve_places_strings(ctx, offset, (const char *[]){"0", "5/4"}, 2, &places));
  CHECK(acn_places_count(places) == 2);
  OK(acn_places_parameter(ctx, places, 1, NULL, &sheet, &t, NULL));
  CHECK(sheet == ACN_SIDE_LEFT);
  NEAR(t, sqrt(3) / 2);
  GIVES(ACN_INVALID_ARGUMENT, "place", acn_places_parameter(ctx, places, 2, NULL, NULL, NULL, NULL));
  acn_places_free(places);
  OK(acn_curve_places(ctx, offset, (double[]){0, 2}, 2, &places));
  CHECK(acn_places_count(places) == 0 && acn_places_count(NULL) == 0);
  acn_places_free(places);
  GIVES(ACN_INVALID_INPUT, "coordinates", acn_curve_places(ctx, offset, (double[]){0}, 1, &places));

  OK(acn_curve_offset_formulas(ctx, offset, &formula));
  has_shape(formula, 2, 1);
  has_shape(offset, 2, 1);
  OK(acn_curve_offset_string(ctx, parabola, "1/3", ACN_SIDE_LEFT, &offset));
  has_shape(offset, 1, 0);
  GIVES(ACN_INVALID_ARGUMENT, "side", acn_curve_offset(ctx, parabola, 1, 2, &offset));
  GIVES(ACN_INVALID_INPUT, "distance", acn_curve_offset(ctx, parabola, NAN, ACN_SIDE_BOTH, &offset));
  acn_curve_free(parabola);
}

static void constructions(void) {
  acn_curve *circle = parsed(ctx, "(1-t^2)/(1+t^2), 2t/(1+t^2), 0"), *up = parsed(ctx, "0, 0, 1"), *curve;
  /* y^2 + z^2 = 4 cuts the cylinder in two loops. */
  OK(acn_curve_ruled_section(ctx, circle, up, (double[]){0, 1, 1, 0, 0, 0, 0, 0, 0, -4}, &curve));
  has_shape(curve, 2, 2);
  GIVES(ACN_INVALID_ARGUMENT, "quadric", acn_curve_ruled_section(ctx, circle, up, NULL, &curve));
  GIVES(ACN_INVALID_INPUT, "plane curve", acn_curve_bisector_with_line(ctx, circle, 0, 1, 0, &curve));
  acn_curve_free(circle);
  acn_curve_free(up);

  /* s^2 + t^2 - 1 */
  OK(acn_curve_quadratic(ctx, 3, (double[]){1, 0, 0, 0, 0, 0, -1, 0, 1}, &curve));
  has_shape(curve, 1, 1);

  const double dome[] = {0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1, 1, 4, 2, 1, 0, 0, 2, 0, 1, 2, 0, 2, 2, 0};
  OK(acn_curve_patch_section(ctx, 3, 3, dome, 0, NULL, 0, (double[]){0, 0, 1, -0.5}, &curve));
  has_shape(curve, 1, 1);
  GIVES(ACN_LIMIT, "", acn_curve_patch_section(ctx, SIZE_MAX, 3, dome, 0, NULL, 0, dome, &curve));
  GIVES(ACN_INVALID_INPUT, "", acn_curve_patch_section(ctx, 0, 3, dome, 0, NULL, 0, dome, &curve));

  acn_curve *line = parsed(ctx, "t, 0");
  OK(acn_curve_bisector_with_line(ctx, line, 1, 0, 0, &curve));
  has_shape(curve, 1, 0);
  /* Two parabolas, one inside the other. */
  OK(acn_curve_bisector_with_circle(ctx, line, 0, 2, 1, &curve));
  has_shape(curve, 2, 0);
  GIVES(ACN_INVALID_INPUT, "radius", acn_curve_bisector_with_circle(ctx, line, 0, 2, -1, &curve));
  acn_curve_free(line);
}

int main(void) {
  ctx = acn_context_new();
  hyperelliptic();
  offsets();
  constructions();
  acn_context_free(ctx);
  return 0;
}
