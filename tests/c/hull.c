/* Hulls, supporting hyperplanes and bounding boxes. */
#include "check.h"

static acn_context *ctx;

static const char *const ARCH = "{\"type\": \"bezier\", \"points\": [[0, 0], [1, 2], [2, 0]]}";

static void boundary(const acn_hull *hull) {
  acn_piece_kind kind;
  acn_number *number;
  double point[2], range[2], t;
  size_t member, arc, segment;
  CHECK(acn_hull_dimension(hull) == 2 && acn_hull_piece_count(hull) == 2);
  OK(acn_hull_piece_kind(ctx, hull, 0, &kind));
  arc = kind != ACN_PIECE_ARC;
  segment = 1 - arc;
  OK(acn_hull_piece_kind(ctx, hull, segment, &kind));
  CHECK(kind == ACN_PIECE_END_TO_END);
  OK(acn_hull_arc(ctx, hull, arc, &member, range, NULL));
  CHECK(member == 0 && range[0] == 1 && range[1] == 0);
  OK(acn_hull_point(ctx, hull, arc, point, 2));
  CHECK(point[0] == 2 && point[1] == 0);
  OK(acn_hull_parameter(ctx, hull, arc, &member, &t, NULL));
  CHECK(t == 1);
  OK(acn_hull_coordinate(ctx, hull, arc, 0, &number));
  acn_number_free(number);

  GIVES(ACN_INVALID_ARGUMENT, "is a segment", acn_hull_arc(ctx, hull, segment, NULL, NULL, NULL));
  GIVES(ACN_INVALID_ARGUMENT, "piece", acn_hull_piece_kind(ctx, hull, 2, &kind));
  GIVES(ACN_INVALID_ARGUMENT, "", acn_hull_point(ctx, hull, 0, point, 1));
  GIVES(ACN_INVALID_ARGUMENT, "", acn_hull_coordinate(ctx, hull, 0, 2, &number));
  GIVES(ACN_INVALID_ARGUMENT, "the hull", acn_hull_point(ctx, NULL, 0, point, 2));
  CHECK(acn_hull_dimension(NULL) == 0 && acn_hull_piece_count(NULL) == 0);
}

static void questions(const acn_hull *hull) {
  const char *above[] = {"1", "1.000000000000000000000000000001"};
  acn_location location;
  acn_polygon *inner, *outer;
  double value, lo, hi;
  size_t count;
  char *json;
  OK(acn_hull_area(ctx, hull, &value, &lo, &hi));
  CHECK(lo <= 4.0 / 3 && 4.0 / 3 <= hi && lo <= value && value <= hi && hi - lo < 1e-9);
  OK(acn_hull_perimeter(ctx, hull, &value, NULL, NULL));
  CHECK(fabs(value - (2 + sqrt(5) + asinh(2) / 2)) < 1e-9);

  OK(acn_hull_locate(ctx, hull, (double[]){1, 1}, 2, &location));
  CHECK(location == ACN_ON_BOUNDARY);
  OK(acn_hull_locate(ctx, hull, (double[]){1, 0.5}, 2, &location));
  CHECK(location == ACN_INSIDE);
  OK(acn_hull_locate_strings(ctx, hull, above, 2, &location));
  CHECK(location == ACN_OUTSIDE);
  GIVES(ACN_INVALID_INPUT, "", acn_hull_locate(ctx, hull, (double[]){1, NAN}, 2, &location));

  OK(acn_hull_polygons(ctx, hull, 1e-3, &inner, &outer));
  CHECK(acn_polygon_point_count(inner) > 10 && acn_polygon_point_count(outer) > 10);
  for (size_t i = 0; i < acn_polygon_point_count(inner); ++i) {
    OK(acn_hull_locate(ctx, hull, acn_polygon_points(inner) + 2 * i, 2, &location));
    CHECK(location != ACN_OUTSIDE);
  }
  acn_polygon_free(inner);
  acn_polygon_free(outer);
  GIVES(ACN_PRECISION, "", acn_hull_polygons(ctx, hull, 1e-30, &inner, &outer));

  OK(acn_hull_tier_count(ctx, hull, "filtered_spans", &count));
  CHECK(count == 1);
  OK(acn_hull_to_json(ctx, hull, 0, 0, &json));
  CHECK(strstr(json, "\"type\":\"VI\""));
  acn_string_free(json);
}

static void planes(const acn_curve *arch) {
  const char *cutting[] = {"0", "1", "-1/3"}, *down[] = {"0", "-1/3"};
  acn_contacts *contacts;
  acn_support side;
  acn_number *number;
  double point[2], range[2], box[4], value;
  OK(acn_curve_support(ctx, arch, (double[]){0, 1, -1}, 3, &side, &contacts));
  CHECK(side == ACN_SUPPORT_BELOW && acn_contacts_count(contacts) == 1);
  OK(acn_contacts_point(ctx, contacts, 0, point, 2));
  OK(acn_contacts_range(ctx, contacts, 0, NULL, range, NULL));
  NEAR(point[0], 1);
  CHECK(range[0] == 0.5 && range[1] == 0.5);
  OK(acn_contacts_coordinate(ctx, contacts, 0, 1, &number));
  acn_number_free(number);
  GIVES(ACN_INVALID_ARGUMENT, "contact", acn_contacts_point(ctx, contacts, 1, point, 2));
  acn_contacts_free(contacts);
  OK(acn_curve_support_strings(ctx, arch, cutting, 3, &side, NULL));
  CHECK(side == ACN_SUPPORT_NONE);
  GIVES(ACN_INVALID_INPUT, "normal", acn_curve_support(ctx, arch, (double[]){0, 1}, 2, &side, NULL));

  OK(acn_curve_farthest(ctx, arch, (double[]){0, 3}, 2, &value, NULL, NULL));
  CHECK(value == 3);
  OK(acn_curve_farthest_strings(ctx, arch, down, 2, &value, NULL, &contacts));
  CHECK(value == 0 && acn_contacts_count(contacts) == 2);
  acn_contacts_free(contacts);

  OK(acn_curve_bounding_box(ctx, arch, box, 4));
  CHECK(box[0] == 0 && box[1] == 2 && box[2] == 0 && box[3] == 1);
  GIVES(ACN_INVALID_ARGUMENT, "", acn_curve_bounding_box(ctx, arch, box, 3));
}

int main(void) {
  acn_curve *curve;
  acn_hull *hull;
  ctx = acn_context_new();
  curve = parsed(ctx, "t, 1/t");
  GIVES(ACN_UNBOUNDED, "pole", acn_curve_hull(ctx, curve, &hull));
  acn_curve_free(curve);

  curve = parsed(ctx, ARCH);
  planes(curve);
  OK(acn_curve_hull(ctx, curve, &hull));
  /* Results outlive their input. */
  acn_curve_free(curve);
  boundary(hull);
  questions(hull);
  acn_hull_free(hull);
  acn_context_free(ctx);
  return 0;
}
