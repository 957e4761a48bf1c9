#include "src/exact/sat/drat.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "invariants/failure.h"
#include "src/exact/sat/propagator.h"

namespace hypermatch {
namespace {

using ClauseId = Propagator::ClauseId;
constexpr ClauseId kNoClause = Propagator::kNoClause;

[[noreturn]] void Refuse(const std::string& cause) {
  throw InvariantFailure("CaDiCaL's refutation " + cause);
}

// Takes the literals of one clause from the front of `drat`. Each is twice its variable, plus 1 if
// it is negated, seven bits to a byte with the lowest first.
void ReadClause(std::string_view& drat, int variables, std::vector<int>& clause) {
  clause.clear();
  for (;;) {
    std::uint64_t code = 0;
    for (int shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      if (drat.empty() || shift > 28) Refuse("is malformed");
      byte = static_cast<unsigned char>(drat.front());
      drat.remove_prefix(1);
      code |= static_cast<std::uint64_t>(byte & 0x7F) << shift;
    }
    if (code == 0) return;
    if (code == 1 || code / 2 > static_cast<std::uint64_t>(variables)) Refuse("is malformed");
    clause.push_back(static_cast<int>(code / 2) * (code % 2 == 0 ? 1 : -1));
  }
}

// Finds a clause by its literals, in any order.
class ClauseIndex {
 public:
  explicit ClauseIndex(const Propagator& clauses) : clauses_(clauses) {}

  void Add(ClauseId c) { by_hash_.emplace(Hash(clauses_.literals(c)), c); }

  // kNoClause if there is none.
  ClauseId Take(std::vector<int>& literals) {
    std::ranges::sort(literals);
    for (auto [at, end] = by_hash_.equal_range(Hash(literals)); at != end; ++at) {
      const ClauseId c = at->second;
      sorted_.assign(clauses_.literals(c).begin(), clauses_.literals(c).end());
      std::ranges::sort(sorted_);
      if (sorted_ != literals) continue;
      by_hash_.erase(at);
      return c;
    }
    return kNoClause;
  }

 private:
  static std::uint64_t Hash(std::span<const int> literals) {
    std::uint64_t sum = 0;
    for (const int literal : literals) {
      const std::uint64_t spread = static_cast<std::uint64_t>(literal) * 0x9E3779B97F4A7C15;
      sum += spread * (spread >> 32);
    }
    return sum;
  }

  const Propagator& clauses_;
  std::unordered_multimap<std::uint64_t, ClauseId> by_hash_;
  std::vector<int> sorted_;
};

class Translator {
 public:
  Translator(const Cnf& cnf, Deadline& deadline, ProofBuilder& proof)
      : cnf_(cnf),
        deadline_(deadline),
        proof_(proof),
        p_(cnf.variables),
        is_used_(Propagator::Variable(cnf.variables) + 1),
        renamed_(cnf.groups.size()) {}

  void Run(std::string_view drat) {
    const ClauseId conflict = PlayForwards(drat);
    is_needed_.resize(p_.num_clauses());
    NeedByOneHint(p_.Store({}), conflict, 0);
    PlayBackwards();
    Write();
  }

 private:
  struct Event {
    ClauseId clause;
    bool is_deletion;
    std::size_t trail_before;
  };
  // A clause of the proof, and where hints_ has its hints, the last first.
  struct Needed {
    ClauseId clause;
    std::size_t hints_begin;
    std::size_t hints_end;
  };

  // Returns the first clause that is false outright.
  ClauseId PlayForwards(std::string_view drat) {
    ClauseIndex index(p_);
    ClauseId conflict = kNoClause;
    const auto add = [&](std::span<const int> literals) {
      deadline_.Tick();
      const ClauseId c = p_.Store(literals);
      index.Add(c);
      events_.push_back({c, false, p_.trail().size()});
      conflict = p_.SwitchOn(c);
    };
    for (auto at = cnf_.literals.begin(); at != cnf_.literals.end() && conflict == kNoClause;) {
      const auto end = std::find(at, cnf_.literals.end(), 0);
      add({at, end});
      at = end + 1;
    }
    originals_ = p_.num_clauses();
    for (std::vector<int> literals; conflict == kNoClause;) {
      if (drat.empty()) Refuse("ends before a conflict");
      const char kind = drat.front();
      if (kind != 'a' && kind != 'd') Refuse("is malformed");
      drat.remove_prefix(1);
      ReadClause(drat, cnf_.variables, literals);
      if (kind == 'a') {
        add(literals);
      } else if (const ClauseId c = index.Take(literals); c != kNoClause) {
        events_.push_back({c, true, p_.trail().size()});
        p_.SwitchOff(c);
      }
    }
    return conflict;
  }

  void PlayBackwards() {
    for (; !events_.empty(); events_.pop_back()) {
      deadline_.Tick();
      const auto [c, is_deletion, trail_before] = events_.back();
      if (is_deletion) {
        p_.SwitchOn(c);
        continue;
      }
      // A literal that holds outright becomes a lemma of its own, which the checker then knows.
      for (std::size_t i = p_.trail().size(); i-- > trail_before;) {
        const int literal = p_.trail()[i];
        if (!TakeMark(literal)) continue;
        const ClauseId reason = p_.reason(literal);
        is_needed_[reason] = true;
        if (p_.literals(reason).size() > 1) NeedByOneHint(p_.Store({&literal, 1}), reason, literal);
      }
      p_.ShortenTrail(trail_before);
      p_.SwitchOff(c);
      if (!is_needed_[c]) continue;
      const std::size_t begin = hints_.size();
      if (c >= originals_) FindHints(c);
      needed_.push_back({c, begin, hints_.size()});
    }
  }

  void NeedByOneHint(ClauseId c, ClauseId hint, int implied) {
    needed_.push_back({c, hints_.size(), hints_.size() + 1});
    Hint(hint, implied);
  }

  // Marks the false literals of the hint as used: each needs a reason in its turn.
  void Hint(ClauseId c, int implied) {
    if (hints_.size() * sizeof(ClauseId) > MemoryForProof()) throw std::bad_alloc();
    hints_.push_back(c);
    is_needed_[c] = true;
    for (const int literal : p_.literals(c)) {
      if (literal != implied) is_used_[Propagator::Variable(literal)] = 1;
    }
  }

  bool TakeMark(int literal) {
    return std::exchange(is_used_[Propagator::Variable(literal)], 0) != 0;
  }

  void FindHints(ClauseId lemma) {
    deadline_.Check();
    const std::size_t outright = p_.trail().size();
    for (const int literal : p_.literals(lemma)) p_.Assign(-literal);
    const ClauseId conflict = p_.Propagate();
    if (conflict == kNoClause) Refuse("has a clause that does not follow by unit propagation");
    Hint(conflict, 0);
    for (std::size_t i = p_.trail().size(); i-- > outright;) {
      const int literal = p_.trail()[i];
      if (!TakeMark(literal) || p_.reason(literal) == kNoClause) continue;
      if (const int rival = RivalOf(literal); rival != 0) {
        is_used_[Propagator::Variable(rival)] = 1;
      } else {
        Hint(p_.reason(literal), literal);
      }
    }
    p_.ShortenTrail(outright);
  }

  // If `literal` denies an edge only because a true edge shares a vertex with it, returns that
  // edge, and otherwise 0. The checker sees this without the chain of commanders between the two.
  int RivalOf(int literal) const {
    if (literal > 0 || -literal > cnf_.edges) return 0;
    do {
      const ClauseId reason = p_.reason(literal);
      if (reason >= originals_ || !IsPartOfAtMostOne(cnf_.origins[reason].rule)) return 0;
      const std::span<const int> pair = p_.literals(reason);
      literal = -pair[pair[0] == literal ? 1 : 0];
    } while (std::abs(literal) > cnf_.edges);
    return std::max(literal, 0);
  }

  static bool IsPartOfAtMostOne(ProofRule rule) {
    return rule == ProofRule::kImplication || rule == ProofRule::kExclusionA ||
           rule == ProofRule::kExclusionB;
  }

  void Write() {
    std::vector<std::uint32_t> number(p_.num_clauses());
    std::vector<std::uint32_t> negative;
    std::vector<std::uint32_t> positive;
    std::vector<std::uint32_t> hints;
    for (; !needed_.empty(); needed_.pop_back()) {
      deadline_.Tick();
      const auto [c, hints_begin, hints_end] = needed_.back();
      negative.clear();
      positive.clear();
      hints.clear();
      for (const int literal : p_.literals(c)) {
        (literal < 0 ? negative : positive).push_back(VariableInProof(std::abs(literal)));
      }
      for (std::size_t i = hints_end; i-- > hints_begin;) hints.push_back(number[hints_[i]]);
      const Cnf::Origin origin = c < originals_ ? cnf_.origins[c] : Cnf::Origin{};
      number[c] = proof_.AddClause({origin.rule, 0, origin.vertex, negative, positive, hints});
    }
  }

  // Defines a commander when it is first used, as the set of the edges below it.
  std::uint32_t VariableInProof(int variable) {
    if (variable <= cnf_.edges) return static_cast<std::uint32_t>(variable);
    const auto index = [&](int x) { return static_cast<std::size_t>(x - cnf_.edges - 1); };
    std::uint32_t& renamed = renamed_[index(variable)];
    if (renamed != 0) return renamed;
    std::vector<std::uint32_t> edges;
    for (std::vector<int> open = {variable}; !open.empty();) {
      const int x = open.back();
      open.pop_back();
      if (x <= cnf_.edges) {
        edges.push_back(static_cast<std::uint32_t>(x));
      } else {
        open.insert(open.end(), cnf_.groups[index(x)].rbegin(), cnf_.groups[index(x)].rend());
      }
    }
    renamed = static_cast<std::uint32_t>(cnf_.edges + ++defined_);
    proof_.Define(renamed, edges);
    return renamed;
  }

  const Cnf& cnf_;
  Deadline& deadline_;
  ProofBuilder& proof_;
  Propagator p_;
  std::size_t originals_ = 0;  // the clauses below this are those of cnf_
  std::vector<Event> events_;
  std::vector<bool> is_needed_;        // by clause
  std::vector<std::uint8_t> is_used_;  // by variable: a hint relies on its value
  std::vector<Needed> needed_;         // the last of the proof first
  std::vector<ClauseId> hints_;
  std::vector<std::uint32_t> renamed_;  // by commander
  int defined_ = 0;
};

}  // namespace

void TranslateDrat(const Cnf& cnf, std::string_view drat, Deadline& deadline, ProofBuilder& proof) {
  Translator(cnf, deadline, proof).Run(drat);
}

}  // namespace hypermatch
