#include "peers/pari.h"

#include "run_program.h"

#include <ginac/ginac.h>
#include <sstream>

namespace bench {
namespace {

/// PARI has no such function. Its gcd over a number field is modular, and an input that is
/// square-free costs one. The factors are made monic, as ours are up to an integer.
constexpr const char* script = R"(
yun(f) = {
  my(a = gcd(f, f'), b, d, parts = List());
  if(poldegree(a) == 0, return([f]));
  b = f \ a; d = f' \ a - b';
  while(d != 0, a = gcd(b, d); listput(parts, a); b = b \ a; d = d \ a - b');
  listput(parts, b); Vec(parts)
};
{
  my(best = oo, batch = 1, start = getabstime(), before, parts);
  until(best < oo && getabstime() - start > 1000 * budget,
    before = getabstime();
    for(i = 1, batch, parts = [p / pollead(p) | p <- yun(f)]);
    if(getabstime() - before < 30, batch *= 2, best = min(best, (getabstime() - before) / batch)));
  printf("%d %.9f\n", apply(poldegree, parts) == degrees, best / 1000)
}
)";

} // namespace

measurement yun_in_pari(const GiNaC::ex& f, const GiNaC::ex& p, const GiNaC::ex& x,
                        const GiNaC::ex& t, const GiNaC::ex& degrees, double budget) {
    // A vector of coefficients, since gp adds up a long sum slowly.
    std::ostringstream text;
    text << x << "; " << t << "; budget = " << budget << "; degrees = [";
    for (std::size_t i = 0; i < degrees.nops(); ++i)
        text << (i > 0 ? "," : "") << degrees[i];
    text << "]; f = Mod(1, " << p << ") * Pol([";
    const GiNaC::ex collected = collect(f, x);
    for (int i = f.degree(x); i >= 0; --i)
        text << collected.coeff(x, i) << (i > 0 ? "," : "");
    text << "], " << x << ");" << script;

    const std::optional<std::string> output =
        run_program({"gp", "-q", "-f", "-s", "1G", "-D", "nbthreads=1"}, text.str());
    if (!output)
        return {};
    int is_right = 0;
    double seconds = 0;
    std::istringstream(*output) >> is_right >> seconds;
    return {is_right != 0 ? outcome::right : outcome::wrong, seconds};
}

} // namespace bench
