// One time limit for a whole command. That of a context starts anew with each call, and a conversion makes thousands.
#pragma once

#include <acnode.hpp>
#include <future>
#include <sstream>

namespace acnode::draw_plugin {

class Deadline {
 public:
  ~Deadline() { finished_.set_value(); }

  /// 0 means none.
  void start(Context& context, double seconds) {
    seconds_ = seconds;
    std::chrono::duration<double> limit(seconds);
    context.set_time_limit(limit);
    // The clock counts nanoseconds in 64 bits.
    if (seconds == 0 || seconds > 1e9) return;
    context.set_token(token_);
    watch_ = std::async(std::launch::async, [limit, token = token_, finished = finished_.get_future()] {
      if (finished.wait_for(limit) == std::future_status::timeout) token.cancel();
    });
  }

  template <class Work>
  auto run(Work work) const {
    try {
      return work();
    } catch (const Error& error) {
      if (error.code() != ErrorCode::cancelled) throw;
      std::ostringstream message;
      message << "the time limit of " << seconds_ << " s passed";
      throw Error(ErrorCode::timeout, message.str());
    }
  }

 private:
  double seconds_ = 0;
  Token token_;
  std::promise<void> finished_;
  std::future<void> watch_;  ///< Its destructor waits for the thread.
};

}  // namespace acnode::draw_plugin
