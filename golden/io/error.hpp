// The exceptions whose text is shown to the user.
#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <utility>

namespace texdec::golden {

/// Bad input, bad usage or a missing tool. The text is one line that names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A valid texture file whose texels are not BCn.
class NotBcn : public Error {
 public:
  using Error::Error;
};

template <class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> text, Args&&... args) {
  throw Error(fmt::format(text, std::forward<Args>(args)...));
}

}  // namespace texdec::golden
