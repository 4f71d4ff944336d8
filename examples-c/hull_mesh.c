/* Writes the convex hull of two linked circles, the oloid, as an OBJ mesh: to the file that is named,
   or to standard output. */
#include <acnode.h>
#include <stdio.h>

static const char *const CIRCLES =
    "{\"type\": \"set\", \"curves\": ["
    "{\"type\": \"rational\", \"coords\": [\"(1-t^2)/(1+t^2)\", \"2t/(1+t^2)\", \"0\"]},"
    "{\"type\": \"rational\", \"coords\": [\"2/(1+t^2)\", \"0\", \"2t/(1+t^2)\"]}]}";

int main(int argc, char **argv) {
  acn_context *ctx = acn_context_new();
  acn_curve *circles = NULL;
  acn_space_hull *hull = NULL;
  acn_mesh *mesh = NULL;
  char *obj = NULL;
  double volume, area;
  int is_written = 0;

  acn_status status = acn_curve_parse(ctx, CIRCLES, &circles);
  if (!status) status = acn_curve_space_hull(ctx, circles, &hull);
  if (!status) status = acn_space_hull_volume(ctx, hull, &volume, NULL, NULL);
  if (!status) status = acn_space_hull_area(ctx, hull, &area, NULL, NULL);
  if (!status) status = acn_space_hull_mesh(ctx, hull, 1e-2, &mesh);
  if (!status) status = acn_mesh_to_obj(ctx, mesh, &obj);
  if (status) {
    fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));
  } else {
    FILE *file = argc > 1 ? fopen(argv[1], "w") : stdout;
    if (file) {
      fprintf(file, "# volume %.8f, area %.8f, %zu triangles\n%s", volume, area,
              acn_mesh_triangle_count(mesh), obj);
      is_written = !ferror(file);
      is_written &= fclose(file) == 0;
    }
    if (!is_written) perror("cannot write the mesh");
  }

  acn_string_free(obj);
  acn_mesh_free(mesh);
  acn_space_hull_free(hull);
  acn_curve_free(circles);
  acn_context_free(ctx);
  return !is_written;
}
