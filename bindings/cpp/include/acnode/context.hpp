// Threads, time, memory and cancelling.
#pragma once

#include <chrono>
#include <string>

#include "arrays.hpp"

namespace acnode {

/// The version of the library that is loaded.
inline std::string version() { return acn_version(); }

/// Lets any thread cancel the calls of a context, and watch them. Copies are the same token.
class Token : public Shared<acn_token, acn_token_free> {
 public:
  struct Progress {
    const char* step;
    double done;  ///< From 0 to 1.
  };

  Token() : Shared(acn_token_new()) {}
  /// It stays cancelled until reset. A signal handler may call this.
  void cancel() const noexcept { acn_token_cancel(get()); }
  void reset() const noexcept { acn_token_reset(get()); }
  Progress progress() const noexcept {
    Progress progress{};
    progress.step = acn_token_progress(get(), &progress.done);
    return progress;
  }
};

/// Settings and worker threads for a series of calls. One thread may use it at a time.
class Context {
 public:
  /// 0 means one for each core.
  Context& set_threads(size_t count) { return call(acn_context_set_threads, count); }
  /// For each call; 0 means none.
  Context& set_time_limit(std::chrono::duration<double> limit) {
    return call(acn_context_set_time_limit, limit.count());
  }
  Context& set_memory_budget(size_t bytes) { return call(acn_context_set_memory_budget, bytes); }
  Context& set_token(const Token& token) { return call(acn_context_set_token, token.get()); }
  Context& clear_token() { return call(acn_context_set_token, nullptr); }
  Context& set_filters(bool enabled) { return call(acn_context_set_filters, enabled); }

  acn_context* get() const noexcept { return raw_.get(); }

  /// Calls a function of the C API with this context, and throws if it fails.
  template <class Function, class... Arguments>
  Context& call(Function function, Arguments... arguments) {
    detail::require(get() != nullptr, "the context was moved from");
    acn_status status = function(get(), arguments...);
    if (status != ACN_OK) throw Error(static_cast<ErrorCode>(status), acn_context_message(get()));
    return *this;
  }

 private:
  std::unique_ptr<acn_context, void (*)(acn_context*)> raw_{acn_context_new(), acn_context_free};
};

/// The caller's context, or a default one that lasts for one call.
class ContextRef {
 public:
  ContextRef() : own_(std::make_shared<Context>()), context_(own_.get()) {}
  ContextRef(Context& context) : context_(&context) {}

  /// For a plain read, which needs no settings and allocates no context.
  explicit ContextRef(std::nullptr_t) noexcept : context_(nullptr) {}

  const char* message() const { return acn_context_message(context_ ? context_->get() : ACN_NO_CONTEXT); }

  template <class Function, class... Arguments>
  void call(Function function, Arguments... arguments) const {
    if (context_)
      context_->call(function, arguments...);
    else if (function(ACN_NO_CONTEXT, arguments...) != ACN_OK)
      Context().call(function, arguments...);  // It fails again, and now with a message.
  }

  /// For a function whose last argument gets a value.
  template <class T, class... Call>
  T value(Call... call) const {
    T out{};
    this->call(call..., &out);
    return out;
  }

  /// For one whose last argument gets a new handle.
  template <class T, class... Call>
  T make(Call... call) const {
    return T(value<typename T::Raw*>(call...));
  }

  /// For one whose last argument gets a new string.
  template <class... Call>
  std::string text(Call... call) const {
    return detail::adopt_string(value<char*>(call...));
  }

  /// For one that ends in an array and its capacity.
  template <class T, class... Call>
  std::vector<T> array(size_t size, Call... call) const {
    std::vector<T> out(size);
    this->call(call..., out.data(), size);
    return out;
  }

 private:
  std::shared_ptr<Context> own_;
  Context* context_;
};

namespace detail {

inline ContextRef reader() noexcept { return ContextRef(nullptr); }

}  // namespace detail

/// What JSON holds besides doubles.
struct JsonOptions {
  size_t digits = 0;   ///< Decimal strings of this length.
  bool exact = false;  ///< Enclosures, minimal polynomials and isolating intervals.
};

}  // namespace acnode
