#include "helpers/planted.h"

#include "helpers/draw_polynomial.h"
#include "helpers/parse.h"
#include "helpers/point.h"

namespace sqfree_test {

using namespace GiNaC;

namespace {

/// Unramified in every domain's field, so Eisenstein's criterion holds there.
constexpr int eisenstein_prime = 101;

exvector elements(const std::string& list) {
    const ex parsed = parse("{" + list + "}");
    return {parsed.begin(), parsed.end()};
}

class Planter {
public:
    Planter(const Domain& domain, Draw& draw)
        : domain_(domain), draw_(draw), bits_(draw.among<int>({1, 2, 2, 8, 8, 24, 49, 64})) {
        generators_ = domain.variables;
        generators_.insert(generators_.end(), domain.parameters.begin(), domain.parameters.end());
        // Terms multiply fast with several generators or with radicals.
        budget_ = generators_.size() > 1 || !domain.numbers.empty() ? 7 : 24;
    }

    Planted run() {
        choose_variables();
        result_.unit = small_number() / draw_.between(1, 6);
        if (draw_.one_in(8))
            result_.unit /= small_number();
        const bool has_poles = draw_.one_in(5);
        std::vector<ginac_sqfree::sqfree_factor> factors;
        for (int tries = draw_.between(1, 6); tries > 0; --tries) {
            const int k = draw_.between(1, draw_.one_in(6) ? budget_ / 2 : 3);
            const int degree = draw_.one_in(2) ? 1 : draw_.between(1, budget_ / 3);
            if (result_.weight + k * degree > budget_)
                continue;
            const ex base = irreducible(degree);
            if (!is_new(base, factors))
                continue;
            result_.weight += k * degree;
            factors.push_back({base, has_poles && draw_.one_in(2) ? -k : k});
        }
        write(factors);
        for (const auto& factor : factors)
            if (has_main_variable(factor.base))
                result_.factors.push_back(factor);
            else
                result_.unit *= pow(factor.base, factor.multiplicity);
        return result_;
    }

private:
    void choose_variables() {
        result_.variables = domain_.variables;
        if (draw_.one_in(2))
            return;
        std::swap(result_.variables[0], result_.variables[draw_.below(result_.variables.size())]);
        result_.variables.resize(1 + draw_.below(result_.variables.size()));
        for (const ex& variable : result_.variables)
            result_.vars.append(variable);
    }

    bool has_main_variable(const ex& base) const {
        return std::any_of(result_.variables.begin(), result_.variables.end(),
                           [&](const ex& variable) { return uses_.at(base).count(variable) > 0; });
    }

    /// Not zero, and too small to be a multiple of the prime.
    ex small_number() {
        const ex integer = draw_.between(1, 9) * (draw_.one_in(2) ? 1 : -1);
        if (domain_.numbers.empty() || draw_.one_in(3))
            return integer;
        const ex& number = draw_.among(domain_.numbers);
        if (draw_.one_in(2))
            return number;
        return are_close(first_point()(number), first_point()(-integer)) ? integer
                                                                         : integer + number;
    }

    /// A few terms in the generators other than v, each with its own monomial.
    ex in_others(const ex& v, exset& used) {
        ex sum = draw_.one_in(4) ? ex(0) : draw_integer(draw_, bits_) * small_number();
        exset monomials;
        for (int terms = draw_.between(0, 2); terms > 0; --terms) {
            const ex& a = draw_.among(generators_);
            const ex& b = draw_.among(generators_);
            const ex monomial = draw_.one_in(3) ? a * b : a;
            if (a.is_equal(v) || b.is_equal(v) || !monomials.insert(monomial).second)
                continue;
            sum += monomial * draw_integer(draw_, bits_);
            used.insert({a, monomial.is_equal(a) ? a : b});
        }
        return sum;
    }

    /// One coefficient in v is a number, so there is no content. Past degree 1 the polynomial meets
    /// Eisenstein's criterion.
    ex irreducible(int degree) {
        const ex v = draw_.among(draw_.one_in(6) ? generators_ : domain_.variables);
        exset used{v};
        ex base;
        if (degree == 1) {
            const ex rest = in_others(v, used);
            // The multiplicity of a root or an exponential depends on which of its powers occur.
            if (rest.is_zero())
                base = is_a<symbol>(v) ? v : v + 1;
            else
                base = draw_.one_in(3) ? rest * v + small_number() : small_number() * v + rest;
        } else {
            base = small_number() * pow(v, degree) + eisenstein_prime * draw_.between(1, 9);
            for (int i = 1; i <= degree; ++i)
                if (draw_.one_in(2))
                    base += eisenstein_prime * in_others(v, used) * pow(v, i);
        }
        uses_[base] = used;
        return base;
    }

    static bool is_new(const ex& base, const std::vector<ginac_sqfree::sqfree_factor>& factors) {
        return std::none_of(factors.begin(), factors.end(),
                            [&](const auto& known) { return are_proportional(base, known.base); });
    }

    /// Deals the factors into groups that are expanded apart, so that a base may be in several and
    /// may cancel between numerator and denominator.
    void write(const std::vector<ginac_sqfree::sqfree_factor>& factors) {
        exvector above(draw_.one_in(2) ? 1 : 3, 1);
        ex below = 1;
        const auto include = [](ex& group, const ex& base) { group = (group * base).expand(); };
        result_.product = result_.unit;
        for (const auto& [base, k] : factors) {
            result_.product *= pow(base, k);
            for (int i = std::abs(k.to_int()); i > 0; --i)
                include(k.is_negative() ? below : above[draw_.below(above.size())], base);
        }
        if (!factors.empty() && draw_.one_in(8)) {
            include(above[0], factors[0].base);
            include(below, factors[0].base);
        }
        if (draw_.one_in(2))
            include(above[0], result_.unit);
        else
            above.push_back(result_.unit);
        result_.f = mul(above) / below;
    }

    const Domain& domain_;
    Draw& draw_;
    int bits_;
    int budget_;
    exvector generators_;
    std::map<ex, exset, ex_is_less> uses_;
    Planted result_;
};

} // namespace

const std::vector<Domain>& all_domains() {
    static const std::vector<Domain> domains = [] {
        std::vector<Domain> result;
        const auto add = [&](const char* name, const char* variables, const char* parameters,
                             const char* numbers) {
            result.push_back({name, elements(variables), elements(parameters), elements(numbers)});
        };
        add("Q[x]", "x", "", "");
        add("Q[x,y]", "x,y", "", "");
        add("Q[w,x,y,z]", "w,x,y,z", "", "");
        add("Gaussian", "x", "", "I,2*I/3");
        add("Gaussian in several variables", "x,y,z", "", "I");
        add("square roots", "x", "", "sqrt(2),sqrt(3),sqrt(6),sqrt(8),sqrt(2/3)");
        add("square roots in several variables", "x,y", "", "sqrt(-3),I,sqrt(12)");
        add("higher roots", "x", "", "2^(1/3),4^(1/3),sqrt(2),2^(5/6)");
        add("negative radicands", "x", "", "(-2)^(1/3),2^(1/3),sqrt(-3)");
        add("eighth roots of unity", "x", "", "(-1)^(1/4),I,2^(1/4),(-4)^(1/4)");
        add("fifth roots of unity", "x", "", "(-1)^(2/5),sqrt(5),exp(I*Pi/5)");
        add("seventh roots of unity", "x", "", "(-1)^(1/7),sqrt(-7)");
        add("constants", "x", "Pi,log(2),zeta(3)", "");
        add("constants and radicals", "x,y", "Euler", "sqrt(2)");
        add("functions", "x,sin(y),atan(z+1)", "", "");
        add("exponentials", "x,exp(y/2),2^z", "", "");
        add("roots of variables", "sqrt(x),y^(1/3)", "", "I");
        return result;
    }();
    return domains;
}

Planted plant(const Domain& domain, Draw& draw) {
    return Planter(domain, draw).run();
}

} // namespace sqfree_test
