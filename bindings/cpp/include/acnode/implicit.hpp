// Curves given by equations: genus, singular points and parametrization.
#pragma once

#include <complex>
#include <optional>

#include "curve.hpp"

namespace acnode {

/// A coefficient times powers of x, y and z.
template <class T>
struct Term {
  T coefficient;
  uint32_t x = 0, y = 0, z = 0;
};

/// One polynomial for a plane curve, or two for a space curve.
template <class T>
using Equations = std::vector<std::vector<Term<T>>>;

namespace detail {

template <class T>
struct FlatEquations {
  explicit FlatEquations(const Equations<T>& equations) : dimension(equations.size() + 1) {
    require(dimension == 2 || dimension == 3, "an implicit curve has one equation or two");
    for (const auto& terms : equations) {
      counts.push_back(terms.size());
      for (const auto& term : terms) {
        require(dimension == 3 || term.z == 0, "the equation of a plane curve has no z");
        coefficients.push_back(term.coefficient);
        exponents.insert(exponents.end(), {term.x, term.y});
        if (dimension == 3) exponents.push_back(term.z);
      }
    }
  }
  size_t dimension;
  std::vector<size_t> counts;
  std::vector<uint32_t> exponents;
  std::vector<T> coefficients;
};

using SingularitiesHandle = Shared<acn_singularities, acn_singularities_free>;

}  // namespace detail

/// For equations as text, see Curve::parse.
[[nodiscard]] inline Curve implicit(const Equations<double>& equations, ContextRef context = {}) {
  detail::FlatEquations<double> flat(equations);
  return context.make<Curve>(acn_curve_from_terms, flat.dimension, flat.counts.data(), flat.exponents.data(),
                             flat.coefficients.data());
}

[[nodiscard]] inline Curve implicit_exact(const Equations<std::string>& equations, ContextRef context = {}) {
  detail::FlatEquations<std::string> flat(equations);
  return context.make<Curve>(acn_curve_from_term_strings, flat.dimension, flat.counts.data(), flat.exponents.data(),
                             detail::c_strings(flat.coefficients).data());
}

/// The polynomials of an implicit curve.
[[nodiscard]] inline Texts equations(const Curve& curve, ContextRef context = {}) {
  return detail::collect(std::max<size_t>(curve.dimension(), 2) - 1,
                         [&](size_t i) { return context.text(acn_curve_equation, curve.get(), i); });
}

[[nodiscard]] inline size_t genus(const Curve& curve, ContextRef context = {}) {
  return context.value<size_t>(acn_curve_genus, curve.get());
}

/// Whether a rational or Bézier curve reaches almost every point for just one parameter.
[[nodiscard]] inline bool is_faithful(const Curve& curve, ContextRef context = {}) {
  return context.value<int32_t>(acn_curve_is_faithful, curve.get()) != 0;
}

/// The implicit curve that a plane rational or Bézier curve lies on.
[[nodiscard]] inline Curve implicitize(const Curve& curve, ContextRef context = {}) {
  return context.make<Curve>(acn_curve_implicitize, curve.get());
}

/// The curve that members and parameters in the results of an implicit curve refer to.
[[nodiscard]] inline Curve make_explicit(const Curve& curve, ContextRef context = {}) {
  return context.make<Curve>(acn_curve_explicit, curve.get());
}

/// A proper parametrization of an implicit curve.
class Parametrization : public Shared<acn_parametrization, acn_parametrization_free> {
 public:
  Parametrization(acn_parametrization* owned, size_t dimension) : Shared(owned), dimension_(dimension) {}

  /// The integer D if the coefficients need r = √D.
  std::optional<std::string> radicand(ContextRef context = {}) const {
    char* text = context.value<char*>(acn_parametrization_radicand, get());
    return text ? std::optional(detail::adopt_string(text)) : std::nullopt;
  }

  /// Expressions in t.
  Texts coordinates(ContextRef context = {}) const {
    return detail::collect(dimension_, [&](size_t i) { return context.text(acn_parametrization_coordinate, get(), i); });
  }

  /// t as an expression in x, y and z.
  std::string inverse(ContextRef context = {}) const { return context.text(acn_parametrization_inverse, get()); }
  /// It throws if the radicand is negative.
  Curve curve(ContextRef context = {}) const { return context.make<Curve>(acn_parametrization_curve, get()); }
  std::string to_json(ContextRef context = {}) const { return context.text(acn_parametrization_to_json, get()); }

 private:
  size_t dimension_;
};

/// For an implicit curve of genus 0.
[[nodiscard]] inline Parametrization parametrize(const Curve& curve, ContextRef context = {}) {
  return {context.value<acn_parametrization*>(acn_curve_parametrize, curve.get()), curve.dimension()};
}

/// A plane curve that is birational to a space curve.
class PlaneModel : public Shared<acn_plane_model, acn_plane_model_free> {
 public:
  PlaneModel(acn_plane_model* owned, Curve plane) : Shared(owned), plane_(std::move(plane)) {}

  Curve curve() const { return plane_; }
  /// Two expressions in the x, y and z of space.
  Texts to_plane(ContextRef context = {}) const {
    return detail::collect(2, [&](size_t i) { return context.text(acn_plane_model_to_plane, get(), i); });
  }
  /// Three expressions in the x and y of the plane.
  Texts to_space(ContextRef context = {}) const {
    return detail::collect(3, [&](size_t i) { return context.text(acn_plane_model_to_space, get(), i); });
  }
  std::string to_json(ContextRef context = {}) const { return context.text(acn_plane_model_to_json, get()); }

 private:
  Curve plane_;
};

/// For a space curve that is given by two equations.
[[nodiscard]] inline PlaneModel plane_model(const Curve& curve, ContextRef context = {}) {
  acn_curve* plane;
  auto model = context.value<acn_plane_model*>(acn_curve_plane_model, curve.get(), &plane);
  return {model, Curve(plane)};
}

/// A family of conjugate singular points. The invariants hold for each of them.
class Singularity : public Part<detail::SingularitiesHandle> {
 public:
  /// An entry of the tree of infinitely near singular points, which stands for `count` conjugate ones.
  struct NearPoint {
    std::optional<size_t> parent;
    size_t multiplicity, count;
  };

  Singularity(detail::SingularitiesHandle owner, size_t index) : Part(std::move(owner), index) {
    ContextRef context = detail::reader();
    at_infinity_ = context.value<int32_t>(acn_singularity_family, owner_.get(), index_, &count_, &real_count_);
    context.call(acn_singularity_invariants, owner_.get(), index_, &multiplicity_, &delta_, &branches_, &tree_size_);
  }

  size_t count() const noexcept { return count_; }
  size_t real_count() const noexcept { return real_count_; }
  bool is_at_infinity() const noexcept { return at_infinity_; }
  size_t multiplicity() const noexcept { return multiplicity_; }
  size_t delta() const noexcept { return delta_; }
  size_t branches() const noexcept { return branches_; }

  /// The real ones come first. A point at infinity is given as a direction.
  std::vector<std::array<std::complex<double>, 2>> points(ContextRef context = {}) const {
    return detail::collect(count_, [&](size_t i) {
      double parts[4];
      context.call(acn_singularity_point, owner_.get(), index_, i, parts);
      return std::array<std::complex<double>, 2>{{{parts[0], parts[1]}, {parts[2], parts[3]}}};
    });
  }

  /// Entry 0 is the point itself.
  std::vector<NearPoint> tree() const {
    return detail::collect(tree_size_, [&](size_t i) {
      size_t parent, multiplicity, count;
      detail::reader().call(acn_singularity_near_point, owner_.get(), index_, i, &parent, &multiplicity, &count);
      return NearPoint{parent == SIZE_MAX ? std::nullopt : std::optional(parent), multiplicity, count};
    });
  }

  /// Polynomials in a: the one whose roots give the points, and their homogeneous X, Y and Z.
  Texts expressions(ContextRef context = {}) const {
    std::vector<char*> texts(4);
    context.call(acn_singularity_expressions, owner_.get(), index_, texts.data());
    return detail::adopt_strings(texts);
  }

 private:
  size_t count_, real_count_, multiplicity_, delta_, branches_, tree_size_;
  bool at_infinity_;
};

class Singularities : public detail::SingularitiesHandle {
 public:
  using detail::SingularitiesHandle::Shared;

  Items<detail::SingularitiesHandle, Singularity> families() const { return {*this, acn_singularities_count(get())}; }
  std::string to_json(ContextRef context = {}) const { return context.text(acn_singularities_to_json, get()); }
};

/// All singular points of a plane curve: the complex ones and those at infinity too.
[[nodiscard]] inline Singularities singularities(const Curve& curve, ContextRef context = {}) {
  return context.make<Singularities>(acn_curve_singularities, curve.get());
}

}  // namespace acnode
