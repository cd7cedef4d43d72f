(* Integer programs, and what can be claimed of one. As in Problem.v, the definitions unfold to
   what a person would write. *)

From Coq Require Import QArith List String.
From Exactlp Require Import Problem.
Local Open Scope Q_scope.

(* With no integers this is an LP, of which a bound can be claimed too. *)
Record program := { relaxation : problem; integers : list string }.

Definition integer (t : Q) : Prop := exists n : Z, t == inject_Z n.

Definition solution (p : program) (x : point) : Prop :=
  every (fun '(f, r) => within r (value f x)) (rows (relaxation p))
    (every (fun '(v, r) => within r (x v)) (bounds (relaxation p))
      (every (fun v => integer (x v)) (integers p) True)).

Definition attains (p : program) (z : Q) : Prop :=
  exists x, solution p x /\ objective (relaxation p) x == z.

Definition never_beats (p : program) (z : Q) : Prop :=
  forall x, solution p x ->
  if maximize (relaxation p) then objective (relaxation p) x <= z
  else z <= objective (relaxation p) x.

Definition has_no_solution (p : program) : Prop := forall x, ~ solution p x.

Definition beats_every_value (p : program) : Prop :=
  forall m, exists x, solution p x /\
  if maximize (relaxation p) then m < objective (relaxation p) x
  else objective (relaxation p) x < m.
