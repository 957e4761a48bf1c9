// Strong index types. They count from 1, as the files do, so 0 is free to mean "none".
#pragma once

#include <concepts>
#include <cstdint>

namespace hypermatch {

enum class AVertex : std::uint32_t {};
enum class BVertex : std::uint32_t {};
enum class EdgeId : std::uint32_t {};

inline constexpr AVertex kNoVertex{0};
inline constexpr EdgeId kNoEdge{0};

template <class T>
concept Id = std::same_as<T, AVertex> || std::same_as<T, BVertex> || std::same_as<T, EdgeId>;

template <Id T>
constexpr std::uint32_t Number(T id) {
  return static_cast<std::uint32_t>(id);
}

// The ids 1..count, for a range-based `for`.
template <Id T>
class IdRange {
 public:
  struct Iterator {
    std::uint32_t number;
    T operator*() const { return T{number}; }
    void operator++() { ++number; }
    bool operator==(const Iterator&) const = default;
  };

  explicit IdRange(std::uint32_t count) : count_(count) {}
  Iterator begin() const { return {1}; }
  Iterator end() const { return {count_ + 1}; }

 private:
  std::uint32_t count_;
};

}  // namespace hypermatch
