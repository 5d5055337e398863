#include "sparse_matrices.h"

#include "expr/access.h"
#include "integer/integer.h"
#include <cln/complex.h>
#include <utility>

namespace ginac_sqfree::dropin {
namespace {

using GiNaC::ex;

bool is_number(const ex& e) {
    const GiNaC::basic& object = expr::object_of(e);
    return &typeid(object) == &typeid(GiNaC::numeric);
}

/// Not the float 0.0, which makes floats of what it is added to.
bool is_exact_zero(const ex& e) {
    return is_number(e) && is_zero(expr::value_of(e));
}

/// A sum of products that is built once.
class Sum {
public:
    void add(const ex& a, const ex& b) {
        const auto is_exact_one = [](const ex& e) {
            return is_number(e) && is_one(expr::value_of(e));
        };
        if (is_number(a) && is_number(b))
            number_ = number_ + expr::value_of(a) * expr::value_of(b);
        else
            terms_.push_back(is_exact_one(a) ? b : is_exact_one(b) ? a : a * b);
    }

    /// Starts anew. The entry is zero so far.
    void move_to(ex& entry) {
        if (!is_zero(number_))
            terms_.push_back(GiNaC::dynallocate<GiNaC::numeric>(std::exchange(number_, 0)));
        if (!terms_.empty())
            entry = terms_.size() == 1 ? terms_[0] : GiNaC::dynallocate<GiNaC::add>(terms_);
        terms_.clear();
    }

private:
    cln::cl_N number_ = 0;
    GiNaC::exvector terms_;
};

} // namespace

Entries sum(Entries a, const Entries& b, bool subtracts) {
    for (std::size_t i = 0; i < a.size(); ++i)
        if (!is_exact_zero(b[i]))
            a[i] = subtracts ? a[i] - b[i] : is_exact_zero(a[i]) ? b[i] : a[i] + b[i];
    return a;
}

Entries multiple(Entries a, const ex& factor) {
    for (ex& entry : a)
        if (!is_exact_zero(entry))
            entry *= factor;
    return a;
}

Entries product(const Entries& a, const Entries& b, std::size_t inner) {
    const std::size_t rows = a.size() / inner;
    const std::size_t columns = b.size() / inner;
    std::vector<std::vector<std::size_t>> used(inner); // The columns of each row of b.
    for (std::size_t k = 0; k < inner; ++k)
        for (std::size_t j = 0; j < columns; ++j)
            if (!is_exact_zero(b[k * columns + j]))
                used[k].push_back(j);
    Entries result(rows * columns);
    std::vector<Sum> sums(columns);
    for (std::size_t i = 0; i < rows; ++i) {
        for (std::size_t k = 0; k < inner; ++k)
            if (const ex& left = a[i * inner + k];
                !used[k].empty() && (!is_number(left) || !cln::zerop(expr::value_of(left))))
                for (const std::size_t j : used[k])
                    sums[j].add(left, b[k * columns + j]);
        for (std::size_t j = 0; j < columns; ++j)
            sums[j].move_to(result[i * columns + j]);
    }
    return result;
}

} // namespace ginac_sqfree::dropin
