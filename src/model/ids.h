// Strong index types. They count from 1, as the files do, so 0 is free to mean "none".
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <stdexcept>
#include <string>
#include <utility>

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

// The number in a message, for a reader who may count from 0.
template <Id T>
constexpr std::int64_t Shown(T id, bool from_zero) {
  return std::int64_t{Number(id)} - (from_zero ? 1 : 0);
}

// Throws std::invalid_argument for a number that would wrap around to another id.
template <Id T, std::integral Integer>
T ToId(Integer number) {
  if (!std::in_range<std::uint32_t>(number)) {
    throw std::invalid_argument(std::to_string(number) + " cannot be the number of a vertex");
  }
  return T{static_cast<std::uint32_t>(number)};
}

template <Id T>
T ToId(T id) {
  return id;
}

// The ids 1..count, for a range-based `for` or a standard algorithm.
template <Id T>
class IdRange {
 public:
  struct Iterator {
    using iterator_category = std::forward_iterator_tag;
    using value_type = T;
    using reference = T;
    using pointer = void;
    using difference_type = std::ptrdiff_t;

    std::uint32_t number;
    T operator*() const { return T{number}; }
    Iterator& operator++() { return *this = {number + 1}; }
    Iterator operator++(int) { return {number++}; }
    bool operator==(const Iterator&) const = default;
  };

  explicit IdRange(std::uint32_t count) : count_(count) {}
  Iterator begin() const { return {1}; }
  Iterator end() const { return {count_ + 1}; }

 private:
  std::uint32_t count_;
};

}  // namespace hypermatch
