#include "tb/sampler/ports.hpp"

#include "golden/io/error.hpp"
#include "rtl_model/config/register_map.hpp"
#include "rtl_model/cores/sampler_model.hpp"
#include "tb/portmap/core_ports.hpp"

namespace texdec::tb {
namespace {

class SamplerAsDevice final : public Device {
 public:
  SamplerAsDevice(const model::Config& config, const Ports& ports)
      : model_(make_sampler_model(
            config, [&](const model::Port& port) { return ports.find(port.name)->word; })) {}

  void cycle(std::uint64_t* pins) override {
    model_->read(pins);
    model_->clock(pins);
  }

 private:
  std::unique_ptr<model::SamplerModel> model_;
};

/// Calls visit(register field, member) for each field of a descriptor.
template <class Descriptor, class Visit>
void for_fields(Descriptor& descriptor, Visit visit) {
  using namespace model::registers;
  const auto each = [&](auto&... member) {
    static_assert(sizeof...(member) == kFields.size());
    const Field* field = kFields.data();
    (visit(*field++, member), ...);
  };
  each(descriptor.base, descriptor.width, descriptor.height, descriptor.enabled, descriptor.srgb,
       descriptor.levels, descriptor.format, descriptor.wrap_u, descriptor.wrap_v,
       descriptor.mag_linear, descriptor.min_linear, descriptor.mip, descriptor.tap_bits,
       descriptor.lod_bias, descriptor.min_lod, descriptor.max_lod, descriptor.border[0],
       descriptor.border[1], descriptor.border[2], descriptor.border[3]);
}

}  // namespace

SamplerPorts::SamplerPorts(const model::Config& sampler, const Ports& design)
    : config(sampler), ports(design) {
  for (const Port& wanted : core_ports(config)) {
    const Port* found = ports.find(wanted.name);
    if (found == nullptr || found->bits != wanted.bits || found->is_input != wanted.is_input)
      golden::fail("the {} needs {} as a {}-bit {}", config.title(), wanted.name, wanted.bits,
                   wanted.is_input ? "input" : "output");
  }
  const auto port = [&](const std::string& name) {
    return ports.find(name) != nullptr ? Signal(*ports.find(name)) : Signal();
  };
  const auto channel = [&](const std::string& prefix, std::initializer_list<const char*> payload) {
    Stream stream{port(prefix + "valid"), port(prefix + "ready")};
    for (const char* name : payload) stream.payload.push_back(port(prefix + name));
    return stream;
  };
  reset = port("rst_n").inverted();
  requests = channel("s_axis_t", {"user", "last", "id"});
  for (const auto& [low, bits] :
       {std::pair{0, 32}, {32, 32}, {64, 16}, {80, 32}, {112, 32}, {144, 32}, {176, 32}})
    requests.payload.push_back(port("s_axis_tdata").slice(low, bits));
  results = channel("m_axis_t", {"data", "user", "last", "id"});
  lite = {channel("s_axil_aw", {"addr"}), channel("s_axil_w", {"data", "strb"}),
          channel("s_axil_b", {"resp"}), channel("s_axil_ar", {"addr"}),
          channel("s_axil_r", {"resp", "data"})};
  memory = {channel("m_axi_ar", {"addr", "len", "size", "burst", "id", "cache", "prot"}),
            channel("m_axi_r", {"resp", "last"}), port("m_axi_rdata")};
}

void SamplerPorts::put(const SampleRequest& request, Pins& pins) const {
  const golden::Gradients gradients = request.point.gradients.value_or(golden::Gradients{});
  auto signal = requests.payload.begin();
  for (const std::int64_t value : std::initializer_list<std::int64_t>{
           request.slot, request.last ? 1 : 0, static_cast<std::int64_t>(request.tag),
           request.point.u, request.point.v, request.point.lod, gradients[0], gradients[1],
           gradients[2], gradients[3]})
    (signal++)->set(pins, static_cast<std::uint64_t>(value));
}

SampleResult SamplerPorts::get(const Pins& pins) const {
  const std::vector<Signal>& payload = results.payload;
  return {std::bit_cast<golden::Texel>(payload[0].get(pins)), payload[1].is_high(pins),
          payload[2].is_high(pins), payload[3].get(pins)};
}

std::unique_ptr<Device> sampler_model(const model::Config& config, const Ports& ports) {
  return std::make_unique<SamplerAsDevice>(config, ports);
}

std::vector<LiteAccess> descriptor_writes(unsigned slot, const golden::Descriptor& descriptor) {
  using namespace model::registers;
  std::vector<LiteAccess> writes;
  for (unsigned word = 0; word < kDescriptorWords.size(); ++word)
    writes.push_back({true, kFirstDescriptor + slot * kDescriptorBytes + 4 * word});
  for_fields(descriptor, [&](const Field& field, auto value) {
    writes[field.word].data |= static_cast<std::uint32_t>(value) << field.low & field.mask();
  });
  std::swap(writes[kEnable.word], writes.back());
  return writes;
}

golden::Descriptor descriptor_in(const std::array<std::uint32_t, 7>& words) {
  golden::Descriptor descriptor;
  for_fields(descriptor, [&]<class Member>(const model::registers::Field& field, Member& member) {
    const std::uint32_t bits = (words[field.word] & field.mask()) >> field.low;
    if constexpr (std::is_signed_v<Member>)
      member = static_cast<std::int16_t>(bits);
    else
      member = static_cast<Member>(bits);
  });
  return descriptor;
}

}  // namespace texdec::tb
