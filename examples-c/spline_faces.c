/* Splits a closed spline that crosses itself into regions, and walks around each. */
#include <acnode.h>
#include <stdio.h>
#include <stdlib.h>

static acn_status print_face(acn_context *ctx, const acn_drawing *drawing, size_t face) {
  size_t count = 0;
  int64_t winding = 0;
  double area = 0;
  acn_status status = acn_face_winding_number(ctx, drawing, face, &winding);
  if (!status) status = acn_face_area(ctx, drawing, face, &area, NULL, NULL);
  if (!status) status = acn_face_boundary(ctx, drawing, face, 0, NULL, 0, &count);
  if (status) return status;
  size_t *halves = malloc(count * sizeof *halves);
  status = acn_face_boundary(ctx, drawing, face, 0, halves, count, &count);
  printf("face %zu, winding number %d, edges", face, (int)winding);
  for (size_t i = 0; !status && i < count; ++i) printf(" %c%zu", halves[i] % 2 ? '-' : '+', halves[i] / 2);
  printf(", area %.6f\n", area);
  free(halves);
  return status;
}

int main(void) {
  const double points[] = {0, 0, 9, 1, 10, 8, 3, 9, 2, -2, 8, -2, 7, 11, -2, 7, 12, 4};
  const double knots[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
  acn_context *ctx = acn_context_new();
  acn_curve *outline = NULL;
  acn_drawing *drawing = NULL;
  size_t faces = 0;

  acn_status status = acn_curve_nurbs(ctx, 3, 2, 9, points, 0, NULL, 0, knots, NULL, 10, 1, &outline);
  if (!status) status = acn_curve_draw_without_polylines(ctx, outline, NULL, &drawing);
  if (!status) status = acn_drawing_face_count(ctx, drawing, &faces);
  if (!status) printf("%zu regions\n", faces - 1);
  /* Face 0 is the outside. */
  for (size_t face = 1; !status && face < faces; ++face) status = print_face(ctx, drawing, face);
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_drawing_free(drawing);
  acn_curve_free(outline);
  acn_context_free(ctx);
  return status != ACN_OK;
}
