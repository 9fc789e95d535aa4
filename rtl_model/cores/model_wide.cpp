#include "cores/pinned_core.hpp"

namespace texdec::model {

template std::unique_ptr<Model> make_pinned_core<true>(const Config&, int);

}  // namespace texdec::model
