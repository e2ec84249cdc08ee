//! `linear`: a linear factor of the form divides its value (Lemma 24).

use super::{Method, Task, Visit};
use crate::algebra::divisors::each_divisor;
use crate::algebra::form::{Change, Form};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::preimage::each_preimage;
use crate::kernel::{
    Assumption, Fields, IBig, Json, Result, UBig, array, decided, equal, lemmas, require, short_big,
};
use crate::lists::fields::{DIGITS, reduced};
use crate::lists::values::Sizes;
use dashu_int::ops::ExtendedGcd;

/// The largest K, and the largest K − k.
const MAX_SIZE: u64 = 10u64.pow(18);
pub const MAX_WIDTH: u64 = 2_000_001;

pub struct Linear {
    pub factor: Form,
}

/// A form in the coordinates s and t = ux + vy, for a primitive linear form ux + vy.
pub struct Split {
    /// Takes (s,t) to s·(−v,u) + t·(x1,y1).
    pub basis: Change,
    /// F there. Its first coefficient is F(−v,u).
    pub form: Form,
}

impl Split {
    pub fn new(form: &Form, Form(factor): &Form) -> Split {
        let [u, v] = [&factor[0], &factor[1]];
        let (_, x1, y1) = u.gcd_ext(v);
        let basis = Change([[-v, x1], [u.clone(), y1]]);
        Split { form: form.changed(&basis), basis }
    }

    /// Requires that t divides F.
    pub fn check_factor(&self, label: &'static str) -> Result {
        let [x, y] = self.basis.apply(&[IBig::ONE, IBig::ZERO]);
        equal(label, format_args!("F({x}, {y})"), &self.form.0[0], &IBig::ZERO)
    }

    /// Whether F/t has no term in s.
    pub fn is_power(&self) -> bool {
        self.form.0[1..self.form.degree()].iter().all(IBig::is_zero)
    }

    /// Visits each point with t > 0 at which |F| is from `least` ≥ 1 to `most` ≥ `least`, if t
    /// divides F and F is no power of it.
    pub fn each_point(&self, [least, most]: [u64; 2], visit: Visit) {
        if self.is_power() {
            return;
        }
        each_divisor(least, most, |t| {
            let sizes = [least.div_ceil(t), most / t].map(IBig::from);
            let t = IBig::from(t);
            let terms = self.form.0[1..].iter().enumerate().skip_while(|(_, a)| a.is_zero());
            let cofactor = Polynomial(terms.map(|(i, a)| a * t.pow(i)).collect());
            each_preimage(cofactor, sizes, &mut |s| visit(self.basis.apply(&[s, t.clone()])));
        });
    }
}

impl Linear {
    pub fn read(f: &mut Fields) -> Result<Linear> {
        let pair = |json: &Json| array::<_, 2>(short_big(DIGITS))(json).map(|uv| Form(uv.to_vec()));
        Ok(Linear { factor: f.get("factor", reduced(pair))? })
    }
}

impl Method for Linear {
    fn name(&self) -> &'static str {
        "linear"
    }

    fn serves(&self, _: usize, Sizes { least, most }: &Sizes) -> bool {
        *most <= UBig::from(MAX_SIZE) && most - least <= UBig::from(MAX_WIDTH)
    }

    fn search(&self, task: Task, visit: Visit) -> Result {
        let split = Split::new(task.form, &self.factor);
        split.check_factor("LINEAR-1")?;
        require("LINEAR-1", !split.is_power(), || "the form is a power of the factor".into())?;
        split.each_point(decided("METHOD-1", task.sizes.words())?, visit);
        Ok(())
    }

    fn assumes(&self) -> Vec<Assumption> {
        lemmas([24])
    }
}
