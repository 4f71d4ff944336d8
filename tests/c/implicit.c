/* Implicit curves: singular points, genus, parametrization, and back. */
#include "check.h"

static acn_context *ctx;

static void from_arrays(void) {
  const size_t counts[] = {2, 2};
  const uint32_t plane[] = {0, 2, 3, 0}, space[] = {0, 1, 0, 2, 0, 0, 0, 0, 1, 3, 0, 0}, huge[] = {0, 2, 4000000000u, 0};
  const double doubles[] = {0.5, -1}, not_finite[] = {1, INFINITY};
  const char *strings[] = {"1", "-1/3", "1", "-1"};
  acn_curve *curve;
  char *text;
  OK(acn_curve_from_terms(ctx, 2, counts, plane, doubles, &curve));
  OK(acn_curve_equation(ctx, curve, 0, &text));
  SAYS(text, "2*x^3 - y^2");
  GIVES(ACN_INVALID_ARGUMENT, "equation 1", acn_curve_equation(ctx, curve, 1, &text));
  acn_curve_free(curve);
  OK(acn_curve_from_term_strings(ctx, 3, counts, space, strings, &curve));
  OK(acn_curve_to_json(ctx, curve, &text));
  SAYS(text, "{\"type\":\"implicit\",\"equations\":[\"x^2 - 3*y\",\"x^3 - z\"]}");
  acn_curve_free(curve);

  GIVES(ACN_INVALID_INPUT, "dimension", acn_curve_from_terms(ctx, 0, counts, plane, doubles, &curve));
  GIVES(ACN_INVALID_INPUT, "coefficients[1]", acn_curve_from_terms(ctx, 2, counts, plane, not_finite, &curve));
  GIVES(ACN_INVALID_ARGUMENT, "exponents", acn_curve_from_terms(ctx, 2, counts, NULL, doubles, &curve));
  GIVES(ACN_LIMIT, "degree", acn_curve_from_terms(ctx, 2, counts, huge, doubles, &curve));
}

static void singular_points(void) {
  acn_curve *curve = parsed(ctx, "y^2 = (x^2+1)^4*(x^3-2)");
  acn_singularities *result;
  acn_parametrization *none;
  size_t genus, count, real, multiplicity, delta, branches, size, parent;
  int32_t at_infinity;
  double point[4];
  char *texts[4];
  OK(acn_curve_genus(ctx, curve, &genus));
  CHECK(genus == 1);
  GIVES(ACN_NOT_RATIONAL, "genus 1", acn_curve_parametrize(ctx, curve, &none));
  OK(acn_curve_singularities(ctx, curve, &result));
  acn_curve_free(curve);
  CHECK(acn_singularities_count(result) == 2 && acn_singularities_count(NULL) == 0);
  OK(acn_singularity_family(ctx, result, 0, &count, &real, &at_infinity));
  CHECK(count == 2 && real == 0 && !at_infinity);
  OK(acn_singularity_invariants(ctx, result, 0, &multiplicity, &delta, &branches, &size));
  CHECK(multiplicity == 2 && delta == 2 && branches == 2 && size == 2);
  OK(acn_singularity_near_point(ctx, result, 0, 0, &parent, NULL, NULL));
  CHECK(parent == SIZE_MAX);
  OK(acn_singularity_near_point(ctx, result, 0, 1, &parent, &multiplicity, &count));
  CHECK(parent == 0 && multiplicity == 2 && count == 1);
  OK(acn_singularity_point(ctx, result, 0, 1, point));
  CHECK(point[0] == 0 && point[1] == -1 && point[2] == 0 && point[3] == 0);
  OK(acn_singularity_expressions(ctx, result, 0, texts));
  SAYS(texts[0], "a^2 + 1");
  SAYS(texts[1], "a");
  SAYS(texts[2], "0");
  SAYS(texts[3], "1");
  OK(acn_singularities_to_json(ctx, result, texts));
  CHECK(strstr(texts[0], "\"delta\":44"));
  acn_string_free(texts[0]);
  GIVES(ACN_INVALID_ARGUMENT, "family 2", acn_singularity_family(ctx, result, 2, NULL, NULL, NULL));
  GIVES(ACN_INVALID_ARGUMENT, "point 2", acn_singularity_point(ctx, result, 0, 2, point));
  GIVES(ACN_INVALID_ARGUMENT, "NULL", acn_singularity_point(ctx, result, 0, 0, NULL));
  acn_singularities_free(result);
}

static void there_and_back(void) {
  acn_curve *cusp = parsed(ctx, "y^2 = x^3"), *complex = parsed(ctx, "x^2+y^2+1"), *curve, *back;
  acn_parametrization *result;
  int32_t is_faithful;
  char *text;
  OK(acn_curve_parametrize(ctx, cusp, &result));
  OK(acn_parametrization_radicand(ctx, result, &text));
  CHECK(!text);
  OK(acn_parametrization_coordinate(ctx, result, 1, &text));
  SAYS(text, "t^3");
  OK(acn_parametrization_inverse(ctx, result, &text));
  SAYS(text, "y/x");
  OK(acn_parametrization_curve(ctx, result, &curve));
  acn_parametrization_free(result);
  OK(acn_curve_is_faithful(ctx, curve, &is_faithful));
  CHECK(is_faithful);
  OK(acn_curve_implicitize(ctx, curve, &back));
  OK(acn_curve_equation(ctx, back, 0, &text));
  SAYS(text, "x^3 - y^2");
  acn_curve_free(curve);
  OK(acn_curve_explicit(ctx, back, &curve));
  OK(acn_curve_to_json(ctx, curve, &text));
  SAYS(text, "{\"type\":\"rational\",\"coords\":[\"t^2\",\"t^3\"]}");

  OK(acn_curve_parametrize(ctx, complex, &result));
  OK(acn_parametrization_radicand(ctx, result, &text));
  SAYS(text, "-1");
  OK(acn_parametrization_to_json(ctx, result, &text));
  CHECK(strstr(text, "\"curve\":null"));
  acn_string_free(text);
  GIVES(ACN_UNSUPPORTED, "not real", acn_parametrization_curve(ctx, result, &curve));
  GIVES(ACN_INVALID_ARGUMENT, "NULL", acn_parametrization_inverse(ctx, NULL, &text));
  acn_parametrization_free(result);
  acn_curve_free(cusp);
  acn_curve_free(complex);
  acn_curve_free(curve);
  acn_curve_free(back);
}

static void projection(void) {
  acn_curve *space = parsed(ctx, "y^2 = x^3-x, z = xy"), *plane;
  acn_plane_model *model;
  char *text;
  OK(acn_curve_plane_model(ctx, space, &plane, &model));
  OK(acn_curve_equation(ctx, plane, 0, &text));
  SAYS(text, "x^3 - y^2 - x");
  OK(acn_plane_model_to_plane(ctx, model, 1, &text));
  SAYS(text, "y");
  OK(acn_plane_model_to_space(ctx, model, 2, &text));
  SAYS(text, "x*y");
  OK(acn_plane_model_to_json(ctx, model, &text));
  CHECK(strstr(text, "to_space"));
  acn_string_free(text);
  GIVES(ACN_UNSUPPORTED, "two equations", acn_curve_plane_model(ctx, plane, NULL, NULL));
  acn_plane_model_free(model);
  acn_curve_free(space);
  acn_curve_free(plane);
}

int main(void) {
  ctx = acn_context_new();
  from_arrays();
  singular_points();
  there_and_back();
  projection();
  acn_context_free(ctx);
  return 0;
}
