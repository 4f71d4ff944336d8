/* Turns a sloppy sketch of a plate with a round end into faces. */
#include <acnode.h>
#include <stdio.h>

static const char *const sketch =
    "{\"type\": \"set\", \"curves\": ["
    /* The outline misses its corners. */
    " {\"type\": \"polyline\", \"points\": [[40, 20.002], [0, 20], [0, 0], [39.997, 0]]},"
    " {\"type\": \"arc\", \"points\": [[40, 0], [40, 20]], \"bulge\": 1},"
    /* A rib stops short of one side and runs past the other. */
    " {\"type\": \"polyline\", \"points\": [[15, 0.004], [15, 20.005]]},"
    /* A part of the bottom is drawn again. */
    " {\"type\": \"polyline\", \"points\": [[30, 0.001], [5, -0.001]]},"
    /* A hole was meant to touch the left side. */
    " {\"type\": \"polyline\", \"points\": [[4.003, 6], [4.003, 14]], \"bulges\": [1, 1], \"closed\": true}]}";

static acn_status print_repairs(acn_context *ctx, const acn_healing *healing) {
  static const char *const names[] = {"gap",       "junction",   "overshoot", "crossing", "tangency",
                                      "duplicate", "short edge", "speck",     "rounding"};
  for (size_t i = 0; i < acn_healing_repair_count(healing); ++i) {
    acn_repair_kind kind;
    double point[2], size;
    acn_status status = acn_healing_repair(ctx, healing, i, &kind, point, &size, NULL);
    if (status) return status;
    printf("%s of %.1e at (%.2f, %.2f)\n", names[kind], size, point[0], point[1]);
  }
  printf("%zu loose ends; largest move %.4f\n", acn_healing_loose_end_count(healing),
         acn_healing_largest_move(healing));
  return ACN_OK;
}

int main(void) {
  acn_context *ctx = acn_context_new();
  acn_curve *curve = NULL, *healed = NULL;
  acn_healing *healing = NULL;
  acn_drawing *drawing = NULL;
  size_t faces = 0;

  acn_status status = acn_curve_parse(ctx, sketch, &curve);
  if (!status) status = acn_curve_heal(ctx, curve, 0.01, &healing);
  if (!status) status = print_repairs(ctx, healing);
  if (!status) status = acn_healing_curve(ctx, healing, &healed);
  if (!status) status = acn_curve_draw(ctx, healed, NULL, 0.01, 0, &drawing);
  if (!status) status = acn_drawing_face_count(ctx, drawing, &faces);
  /* Face 0 is the outside. */
  for (size_t face = 1; !status && face < faces; ++face) {
    size_t edges = 0;
    status = acn_face_boundary(ctx, drawing, face, 0, NULL, 0, &edges);
    if (!status) printf("face %zu has %zu edges\n", face, edges);
  }
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_drawing_free(drawing);
  acn_curve_free(healed);
  acn_healing_free(healing);
  acn_curve_free(curve);
  acn_context_free(ctx);
  return status != ACN_OK;
}
