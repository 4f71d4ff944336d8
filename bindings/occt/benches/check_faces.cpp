// Times acnode's check beside BRepCheck_Analyzer, on one thread. Usage: check_faces BREP-FILE...
// It prints one JSON object for each file.
#include <BRepCheck_Analyzer.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <acnode/occt.hpp>
#include <cstdio>
#include <set>

#include "timing.h"

int main(int count, char** files) {
  acnode::Context context;
  context.set_threads(1);
  for (int i = 1; i < count; ++i) {
    TopoDS_Shape model;
    if (!BRepTools::Read(model, files[i], BRep_Builder())) return std::fprintf(stderr, "cannot read %s\n", files[i]), 1;
    // Each face once and alone, so that neither spends time on copies or on shells.
    std::vector<TopoDS_Shape> faces;
    std::set<const void*> seen;
    for (TopExp_Explorer face(model, TopAbs_FACE); face.More(); face.Next())
      if (seen.insert(face.Current().TShape().get()).second) faces.push_back(face.Current());

    size_t invalid = 0, faulty = 0;
    double peer = median_seconds([&] {
      invalid = 0;
      for (const TopoDS_Shape& face : faces) invalid += !BRepCheck_Analyzer(face).IsValid();
    });
    double own = median_seconds([&] {
      faulty = 0;
      for (const TopoDS_Shape& face : faces) {
        auto report = acnode::occt::check(face, context);
        faulty += !report.wires.empty() || !report.unchecked_wires.empty();
      }
    });
    std::printf(R"({"file":"%s","faces":%zu,"peer":%.6g,"own":%.6g,"invalid":%zu,"faulty":%zu})"
                "\n",
                files[i], faces.size(), peer, own, invalid, faulty);
  }
}
