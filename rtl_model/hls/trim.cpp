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
      if (role == Role::input || role == Role::output) demand(id, 0, net_.width(id));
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
  void demand(NodeId id, int low, int width) {
    const auto [place, is_new] = live_.signals.try_emplace(id, LiveSignal{low, width, {}});
    LiveSignal& live = place->second;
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
      for (const auto& used : {live.driver, signal.enable, signal.reset_n, signal.address}) {
        if (used) visit(*used);
      }
    }
  }

  void visit(NodeId id) {
    visit_reads(net_, id, visited_,
                [&](NodeId signal, int low, int width) { demand(signal, low, width); });
  }

  NodeId name_sliced_sums(NodeId id, NodeId user) {
    const Node& node = net_.node(id);
    std::vector<NodeId> operands;
    for (const NodeId operand : node.operands) operands.push_back(name_sliced_sums(operand, user));
    if (node.kind == Kind::slice && net_.is(operands[0], Kind::binary)) {
      operands[0] = sum_signal(operands[0], user);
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
      live_.signals[place->second] = {0, width, sum, user};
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

void visit_reads(const Netlist& net, NodeId id, std::set<NodeId>& visited,
                 const BitsVisitor& visit) {
  if (!visited.insert(id).second) return;
  const Node& node = net.node(id);
  const NodeId whole = node.kind == Kind::slice ? node.operands[0] : id;
  const int low = node.kind == Kind::slice ? node.low() : 0;
  if (net.is(whole, Kind::signal)) return visit(whole, low, node.width);
  const bool is_read = net.is(whole, Kind::read);
  if (is_read) visit(static_cast<NodeId>(net.node(whole).value), low, node.width);
  for (const NodeId operand : net.node(is_read ? whole : id).operands)
    visit_reads(net, operand, visited, visit);
}

LiveNetlist trim(Netlist& net) { return Trimmer(net).run(); }

}  // namespace texdec::hls
