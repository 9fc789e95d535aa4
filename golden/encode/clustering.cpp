#include "golden/encode/clustering.hpp"

#include <algorithm>
#include <cmath>

namespace texdec::golden {
namespace {

using Vector = std::array<float, 3>;

float dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Vector vector_of(const Rgb& colour) {
  return {static_cast<float>(colour[0]), static_cast<float>(colour[1]),
          static_cast<float>(colour[2])};
}

/// The direction in which the colours spread most, by power iteration on their covariance.
Vector main_axis(const ColourSet& set) {
  int count = 0;
  Rgb sum{};
  std::array<Rgb, 3> products{};
  for (std::size_t i = 0; i < set.size; ++i) {
    count += set.counts[i];
    for (std::size_t row = 0; row < 3; ++row) {
      sum[row] += set.counts[i] * set.colours[i][row];
      for (std::size_t column = 0; column < 3; ++column)
        products[row][column] += set.counts[i] * set.colours[i][row] * set.colours[i][column];
    }
  }
  std::array<Vector, 3> covariance{};
  std::size_t widest = 0;
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t column = 0; column < 3; ++column)
      covariance[row][column] =
          static_cast<float>(count * products[row][column] - sum[row] * sum[column]);
    if (covariance[row][row] > covariance[widest][widest]) widest = row;
  }
  const float scale = 1 / (covariance[widest][widest] + 1);
  Vector axis = covariance[widest];
  for (int round = 0; round < 4; ++round)
    axis = {dot(covariance[0], axis) * scale, dot(covariance[1], axis) * scale,
            dot(covariance[2], axis) * scale};
  return axis;
}

}  // namespace

ColourSet::ColourSet(const BlockTargets& targets, unsigned texels) {
  std::array<int, 16> keys{};
  for (std::size_t texel = 0; texel < 16; ++texel) {
    if ((texels >> texel & 1) == 0) continue;
    const auto& [red, green, blue, alpha] = targets.values[texel];
    keys[size] = red << 16 | green << 8 | blue;
    std::size_t place = 0;
    while (keys[place] != keys[size]) ++place;
    if (place == size) colours[size++] = {red, green, blue};
    ++counts[place];
    of_texel[texel] = static_cast<std::uint8_t>(place);
  }
}

RankedClusters::RankedClusters(const ColourSet& set, bool allow_four, bool allow_three)
    : colours_(set.size) {
  const Vector axis = main_axis(set);
  std::array<std::pair<float, std::size_t>, 16> order{};
  for (std::size_t i = 0; i < set.size; ++i) order[i] = {dot(axis, vector_of(set.colours[i])), i};
  std::sort(order.begin(),
            order.begin() + static_cast<std::ptrdiff_t>(std::min(set.size, order.size())));
  for (std::size_t i = 0; i < set.size; ++i) {
    const Rgb& colour = set.colours[order[i].second];
    const int count = set.counts[order[i].second];
    totals_[i + 1] = {totals_[i][0] + count, totals_[i][1] + count * colour[0],
                      totals_[i][2] + count * colour[1], totals_[i][3] + count * colour[2]};
  }
  if (allow_four) rank_divisions(set, true);
  if (allow_three) rank_divisions(set, false);
}

/// Let t be the number of cuts after a texel, and x its colour less the mean. The best line
/// explains |sum of t x|^2 / (n var t) of the colours' spread, and both are sums over the cuts.
void RankedClusters::rank_divisions(const ColourSet& set, bool four_colours) {
  const Totals& all = totals_[colours_];
  const auto texels = static_cast<float>(all[0]);
  const Vector mean{static_cast<float>(all[1]) / texels, static_cast<float>(all[2]) / texels,
                    static_cast<float>(all[3]) / texels};
  float spread = 0;
  for (std::size_t i = 0; i < set.size; ++i) {
    const Vector colour = vector_of(set.colours[i]);
    const Vector offset{colour[0] - mean[0], colour[1] - mean[1], colour[2] - mean[2]};
    spread += static_cast<float>(set.counts[i]) * dot(offset, offset);
  }
  std::array<float, 17> before{};
  std::array<Vector, 17> moment{};
  for (std::size_t cut = 0; cut <= colours_; ++cut) {
    before[cut] = static_cast<float>(totals_[cut][0]);
    for (std::size_t channel = 0; channel < 3; ++channel)
      moment[cut][channel] =
          static_cast<float>(totals_[cut][channel + 1]) - before[cut] * mean[channel];
  }

  // Three colours are four with the first cut at the start.
  for (std::size_t i = 0; i <= (four_colours ? colours_ : 0); ++i) {
    for (std::size_t j = i; j <= colours_; ++j) {
      for (std::size_t k = j; k <= colours_; ++k) {
        const float sum = before[i] + before[j] + before[k];
        const float variance = texels * (5 * before[i] + 3 * before[j] + before[k]) - sum * sum;
        if (variance < 0.5F) continue;
        const Vector pull{moment[i][0] + moment[j][0] + moment[k][0],
                          moment[i][1] + moment[j][1] + moment[k][1],
                          moment[i][2] + moment[j][2] + moment[k][2]};
        float error = spread - texels * dot(pull, pull) / variance;
        // Among equals, those that use both endpoints go first.
        if ((four_colours ? i : j) == 0 || k == colours_) error += 0.25F;
        if (size_ < kKept || error < ranked_.back().error) {
          keep({error,
                four_colours,
                {static_cast<std::uint8_t>(i), static_cast<std::uint8_t>(j),
                 static_cast<std::uint8_t>(k)}});
        }
      }
    }
  }
}

void RankedClusters::keep(const Division& division) {
  size_ = std::min(size_ + 1, kKept);
  std::size_t place = size_ - 1;
  for (; place > 0 && ranked_[place - 1].error > division.error; --place)
    ranked_[place] = ranked_[place - 1];
  ranked_[place] = division;
}

Clusters RankedClusters::clusters(std::size_t rank) const {
  const Division& division = ranked_[rank];
  const std::array<std::size_t, 5> bounds{0, division.cuts[0], division.cuts[1], division.cuts[2],
                                          colours_};
  const std::array<std::size_t, 4> index_of_run = division.four_colours
                                                      ? std::array<std::size_t, 4>{0, 2, 3, 1}
                                                      : std::array<std::size_t, 4>{3, 0, 2, 1};
  Clusters result{division.four_colours};
  for (std::size_t run = 0; run < 4; ++run) {
    const Totals& from = totals_[bounds[run]];
    const Totals& to = totals_[bounds[run + 1]];
    result.counts[index_of_run[run]] = to[0] - from[0];
    result.sums[index_of_run[run]] = {to[1] - from[1], to[2] - from[2], to[3] - from[3]};
  }
  return result;
}

}  // namespace texdec::golden
