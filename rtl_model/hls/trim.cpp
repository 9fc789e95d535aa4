#include "hls/trim.hpp"

#include <algorithm>
#include <stdexcept>

namespace texdec::hls {
namespace {

class Trimmer {
 public:
  explicit Trimmer(Netlist& net) : net_(net) {}

  LiveNetlist run() {
    const std::vector<NodeId> signals = net_.signals();
    for (const NodeId id : signals) {
      const Role role = net_.signal(id).role;
      if (role == Role::input || role == Role::output)
        demand(id, 0, net_.width(id), role == Role::output);
    }
    follow_demands();
    for (const NodeId id : signals) {
      const auto live = live_.signals.find(id);
      if (live == live_.signals.end()) continue;
      if (auto& driver = live->second.driver) driver = name_sliced_sums(*driver, id);
    }
    return std::move(live_);
  }

 private:
  void demand(NodeId id, int low, int width, bool reads = true) {
    const auto [place, is_new] = live_.signals.try_emplace(
        id,
        LiveSignal{low, width, {}, std::vector<bool>(static_cast<std::size_t>(net_.width(id)))});
    LiveSignal& live = place->second;
    std::fill_n(live.read.begin() + low, reads ? width : 0, true);
    const int end = std::max(live.low + live.width, low + width);
    // A sum's low bits exist in any case, and it reads best whole.
    const auto& driver = net_.signal(id).driver;
    const bool is_sum =
        driver && net_.is(*driver, Kind::binary) && net_.node(*driver).op() >= Operator::add;
    const int begin = is_sum ? 0 : std::min(live.low, low);
    if (is_new || end - begin != live.width) pending_.insert(id);
    live.low = begin;
    live.width = end - begin;
  }

  void follow_demands() {
    while (!pending_.empty()) {
      // Users come after what they use, so the newest first settles each range at once.
      const NodeId id = pending_.extract(std::prev(pending_.end())).value();
      const Signal& signal = net_.signal(id);
      if (signal.role == Role::input) continue;
      if (!signal.driver) throw std::logic_error("nothing drives '" + signal.name + "'");
      LiveSignal& live = live_.signals.at(id);
      live.driver = net_.slice(*signal.driver, live.low, live.width);
      for (const auto& used : {live.driver, signal.enable, signal.reset_n}) {
        if (used) visit(*used);
      }
    }
  }

  void visit(NodeId id) {
    if (!visited_.insert(id).second) return;
    const Node& node = net_.node(id);
    if (node.kind == Kind::lookup) live_.tables[net_.table(id).name] = &net_.table(id);
    if (node.kind == Kind::signal) {
      demand(id, 0, node.width);
    } else if (node.kind == Kind::slice && net_.is(node.operands[0], Kind::signal)) {
      demand(node.operands[0], node.low(), node.width);
    } else {
      for (const NodeId operand : node.operands) visit(operand);
    }
  }

  NodeId name_sliced_sums(NodeId id, NodeId user) {
    const Node& node = net_.node(id);
    std::vector<NodeId> operands;
    for (const NodeId operand : node.operands) operands.push_back(name_sliced_sums(operand, user));
    if (node.kind == Kind::slice && net_.is(operands[0], Kind::binary)) {
      operands[0] = sum_signal(operands[0], user);
      std::fill_n(live_.signals.at(operands[0]).read.begin() + node.low(), node.width, true);
    }
    return net_.remake(id, operands);
  }

  NodeId sum_signal(NodeId sum, NodeId user) {
    const auto [place, is_new] = sums_.try_emplace(sum);
    if (is_new) {
      const Signal& owner = net_.signal(user);
      const int number = ++sums_of_[user];
      const int width = net_.width(sum);
      place->second =
          net_.add_signal({.name = owner.name + "_sum" + (number > 1 ? std::to_string(number) : ""),
                           .driver = sum,
                           .origin = owner.origin,
                           .section = owner.section},
                          width);
      live_.signals[place->second] = {0, width, sum,
                                      std::vector<bool>(static_cast<std::size_t>(width)), user};
    }
    return place->second;
  }

  Netlist& net_;
  LiveNetlist live_;
  std::set<NodeId> pending_, visited_;
  std::map<NodeId, NodeId> sums_;
  std::map<NodeId, int> sums_of_;
};

}  // namespace

LiveNetlist trim(Netlist& net) { return Trimmer(net).run(); }

}  // namespace texdec::hls
