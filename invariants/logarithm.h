// Floors of logarithms that do not depend on rounding.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <cstdint>
#include <unordered_map>

namespace hypermatch {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

struct Ratio {
  Integer numerator;
  Integer denominator;
};

// floor(log_base(p^i q^j n)), for fixed base > 1 and p, q >= 1. The powers are too large to form,
// so each logarithm is bounded from both sides in fixed point, and the precision is doubled until
// both bounds have the same floor.
class FloorOfLog {
 public:
  // `bits` is the first precision, after the binary point.
  FloorOfLog(Ratio base, Ratio p, Ratio q, unsigned bits = 64);

  // For n >= 1. Throws InvariantFailure if no precision settles it, as when the logarithm is a
  // positive whole number.
  Integer operator()(std::uint64_t i, std::uint64_t j, std::uint64_t n);

 private:
  struct Bounds {
    Integer low;
    Integer high;
  };

  void SetPrecision(unsigned bits);
  Bounds TwiceAtanh(const Integer& numerator, const Integer& denominator) const;
  Bounds Ln(const Ratio& x) const;
  Bounds Log(const Ratio& x) const;

  Ratio base_;
  Ratio p_;
  Ratio q_;
  unsigned bits_ = 0;     // the results of Log are scaled by 2^bits_
  unsigned ln_bits_ = 0;  // and those of Ln by 2^ln_bits_
  Bounds ln_2_;
  Bounds ln_base_;
  Bounds log_p_;
  Bounds log_q_;
  std::unordered_map<std::uint64_t, Bounds> log_n_;  // each series is summed once
};

}  // namespace hypermatch
