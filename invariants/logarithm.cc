#include "invariants/logarithm.h"

#include <utility>

#include "invariants/failure.h"

namespace hypermatch {
namespace {

constexpr unsigned kMaxBits = 4096;
// Room for the rounding errors of a series, and for the whole part of a natural logarithm.
constexpr unsigned kGuardBits = 24;

unsigned TopBit(const Integer& x) { return static_cast<unsigned>(msb(x)); }

}  // namespace

FloorOfLog::FloorOfLog(Ratio base, Ratio p, Ratio q, unsigned bits)
    : base_(std::move(base)), p_(std::move(p)), q_(std::move(q)) {
  SetPrecision(bits);
}

Integer FloorOfLog::operator()(std::uint64_t i, std::uint64_t j, std::uint64_t n) {
  while (true) {
    auto log_n = log_n_.find(n);
    if (log_n == log_n_.end()) log_n = log_n_.emplace(n, Log({n, 1})).first;
    Integer low = (log_p_.low * i + log_q_.low * j + log_n->second.low) >> bits_;
    const Integer high = (log_p_.high * i + log_q_.high * j + log_n->second.high) >> bits_;
    if (low == high) return low;
    if (bits_ >= kMaxBits) throw InvariantFailure("the floor of a logarithm cannot be certified");
    SetPrecision(2 * bits_);
  }
}

void FloorOfLog::SetPrecision(unsigned bits) {
  // ln(base) is about 2^-smallness, and dividing by it magnifies its error by the square of that.
  const unsigned smallness =
      TopBit(base_.numerator) - TopBit(base_.numerator - base_.denominator) + 1;
  bits_ = bits;
  ln_bits_ = bits + 2 * smallness + kGuardBits;
  ln_2_ = TwiceAtanh(1, 3);
  ln_base_ = Ln(base_);
  log_p_ = Log(p_);
  log_q_ = Log(q_);
  log_n_.clear();
}

// 2(z + z^3/3 + z^5/5 + ...) for 0 <= z <= 1/3. Every division rounds down, so the sum is a lower
// bound.
FloorOfLog::Bounds FloorOfLog::TwiceAtanh(const Integer& numerator,
                                          const Integer& denominator) const {
  const Integer square_numerator = numerator * numerator;
  const Integer square_denominator = denominator * denominator;
  Integer power = (numerator << ln_bits_) / denominator;
  Integer sum = 0;
  unsigned terms = 0;
  for (; power != 0; ++terms) {
    sum += power / (2 * terms + 1);
    power = power * square_numerator / square_denominator;
  }
  // `power` is short of the true power by less than 1 + 1/9 + 1/81 + ... = 9/8 units, so a term is
  // short by less than 3. The tail starts below 9/8 and sums to less than 2.
  return {2 * sum, 2 * (sum + 3 * terms + 2)};
}

// For x >= 1: x = 2^k y with 1 <= y < 2, and ln y = 2 atanh((y - 1)/(y + 1)).
FloorOfLog::Bounds FloorOfLog::Ln(const Ratio& x) const {
  const unsigned k = TopBit(x.numerator / x.denominator);
  const Integer scaled = x.denominator << k;
  const Bounds ln_y = TwiceAtanh(x.numerator - scaled, x.numerator + scaled);
  return {ln_2_.low * k + ln_y.low, ln_2_.high * k + ln_y.high};
}

FloorOfLog::Bounds FloorOfLog::Log(const Ratio& x) const {
  const Bounds ln = Ln(x);
  return {(ln.low << bits_) / ln_base_.high, (ln.high << bits_) / ln_base_.low + 1};
}

}  // namespace hypermatch
