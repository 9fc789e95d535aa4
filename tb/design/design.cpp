#include "tb/design/design.hpp"

#include "rtl_model/cores/generate.hpp"

namespace texdec::tb {

Design Design::generated(const model::Config& config) {
  return {config.module_name(), model::generate_rtl(config)};
}

}  // namespace texdec::tb
