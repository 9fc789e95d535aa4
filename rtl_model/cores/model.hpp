// The cycle-accurate model: the cores in the concrete domain.
#pragma once

#include <memory>

#include "config/config.hpp"
#include "cores/pins.hpp"

namespace texdec::model {

/// A core whose outputs depend on its registers alone, and so can be read at any time.
class Model : public Device {
 public:
  virtual void read(OutputPins& out) const = 0;
};

/// Throws std::invalid_argument for an impossible configuration.
std::unique_ptr<Model> make_model(const Config& config);

}  // namespace texdec::model
