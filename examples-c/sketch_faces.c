/* Builds a drawing from a polyline, a circle and a path. Measures its faces, and locates points in them. */
#include <acnode.h>
#include <stdio.h>
#include <stdlib.h>

static acn_status make_sketch(acn_context *ctx, acn_curve **sketch) {
  /* A slot, as DXF stores it: x, y, and the bulge of the side that starts there. */
  const double slot[] = {0, 0, 0, 8, 0, 1, 8, 4, 0, 0, 4, 1}, centre[] = {8, 2};
  acn_curve *parts[3] = {NULL, NULL, NULL};
  acn_status status = acn_curve_polyline(ctx, 2, 4, slot, 3, slot + 2, 3, 1, &parts[0]);
  if (!status) status = acn_curve_circle(ctx, centre, 1, &parts[1]);
  if (!status) status = acn_curve_path(ctx, "M3 0q3 2 0 4", ACN_FILL_NONZERO, &parts[2]);
  if (!status) status = acn_curve_set(ctx, (const acn_curve *const *)parts, 3, sketch);
  for (int i = 0; i < 3; ++i) acn_curve_free(parts[i]);
  return status;
}

static acn_status print_areas(acn_context *ctx, const acn_drawing *drawing) {
  size_t count = 0;
  acn_status status = acn_drawing_face_count(ctx, drawing, &count);
  if (status) return status;
  double *lo = malloc(2 * count * sizeof *lo);
  if (!lo) return ACN_LIMIT;
  double *hi = lo + count;
  status = acn_drawing_areas(ctx, drawing, NULL, lo, hi, count);
  /* Face 0 is the outside. */
  for (size_t face = 1; !status && face < count; ++face)
    printf("face %zu: area between %.17g and %.17g\n", face, lo[face], hi[face]);
  free(lo);
  return status;
}

int main(void) {
  const double points[] = {1, 2, 8, 2, 4.5, 2, 6, 0};
  const char *names[] = {"at vertex", "on edge", "in face"};
  acn_context *ctx = acn_context_new();
  acn_curve *sketch = NULL;
  acn_drawing *drawing = NULL;
  acn_place places[4];
  size_t indices[4];

  acn_status status = make_sketch(ctx, &sketch);
  if (!status) status = acn_curve_draw_without_polylines(ctx, sketch, NULL, &drawing);
  if (!status) status = print_areas(ctx, drawing);
  if (!status) status = acn_drawing_locate_points(ctx, drawing, 4, points, 0, places, indices);
  for (int i = 0; !status && i < 4; ++i)
    printf("(%g, %g) is %s %zu\n", points[2 * i], points[2 * i + 1], names[places[i]], indices[i]);
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_drawing_free(drawing);
  acn_curve_free(sketch);
  acn_context_free(ctx);
  return status != ACN_OK;
}
