(* The checker of version 2 as a program: the points, the first case, and the verdict.
   ProgramSound.v proves that what it accepts is true. *)

From Coq Require Import QArith List String.
From Exactlp Require Import Problem Checker Program Table Steps.
Import ListNotations.
Local Open Scope Q_scope.

(* The six kinds of proof in section 5 of SPEC.md, without their steps. *)
Inductive answer :=
| Optimum (z : Q) (x : linear) (x_denominator : Q)
| NoSolution
| Ray (x : linear) (x_denominator : Q) (ray : linear)
| Bound (limit : Q)
| PointAndBound (z : Q) (x : linear) (x_denominator : Q) (limit : Q)
| Point (z : Q) (x : linear) (x_denominator : Q).

(** Rules P1 to P3, and O1 *)

Definition is_whole (t : Q) : bool := Z.eqb (Qnum t mod Zpos (Qden t)) 0.

Definition solves (p : program) (x : linear) (d : Q) : bool :=
  less 0 d && satisfies (relaxation p) x d &&
  forallb (fun v => is_whole (/ d * entry x v)) (integers p).

Definition solves_at (p : program) (z : Q) (x : linear) (d : Q) : bool :=
  solves p x d &&
  Qeq_bool (dot (cost (relaxation p)) (entry x)) ((z - constant (relaxation p)) * d).

(** The first case. Names are looked up here, once, and never by a step. *)

(* The columns in order, then all else that is named, so that each name has a position. *)
Definition names (p : program) : list string :=
  map fst (bounds (relaxation p)) ++ integers p ++ map snd (cost (relaxation p)) ++
  flat_map (fun '(f, _) => map snd f) (rows (relaxation p)).

Fixpoint position (vs : list string) (v : string) : positive :=
  match vs with
  | [] => xH
  | u :: vs => if String.eqb u v then xH else Pos.succ (position vs v)
  end.

Definition common_denominator (f : linear) : Z :=
  fold_right (fun '(a, _) => Z.lcm (Zpos (Qden a))) 1%Z f.

Definition whole_terms (vs : list string) (s : Z) (f : linear) : pairs :=
  map (fun '(a, v) => (position vs v, (s / Zpos (Qden a) * Qnum a)%Z)) f.

Definition stretch (s : Q) (r : range) : range :=
  let by_s side := Qred (s * side) in
  match r with
  | Free => Free
  | AtLeast l => AtLeast (by_s l)
  | AtMost u => AtMost (by_s u)
  | Exactly v => Exactly (by_s v)
  | Between l u => Between (by_s l) (by_s u)
  end.

Definition scaled (vs : list string) (f : linear) (r : range) (strictly : bool) : constraint :=
  let s := common_denominator f in
  Build_constraint (whole_terms vs s f) (stretch (inject_Z s) r) strictly s.

Definition cutoff_row (vs : list string) (p : problem) (z : Q) : constraint :=
  scaled vs (times (- sense p) (cost p)) (AtLeast (sense p * (constant p - z))) true.

Fixpoint numbered (i : positive) (rs : list constraint) : list (positive * option constraint) :=
  match rs with
  | [] => []
  | r :: rs => (i, Some r) :: numbered (Pos.succ i) rs
  end.

Definition first_case (vs : list string) (p : problem) (cutoff : option Q) : case :=
  let own := map (fun '(f, r) => scaled vs f r false) (rows p) in
  let last := match cutoff with Some z => [cutoff_row vs p z] | None => [] end in
  {| box := tabulate Free (map (fun '(v, r) => (position vs v, r)) (bounds p));
     known := tabulate None (numbered xH (own ++ last)) |}.

Definition refutes (p : program) (cutoff : option Q) (steps : list step) : bool :=
  let vs := names p in
  let past_last := Pos.of_succ_nat (List.length (bounds (relaxation p))) in
  let marked := tabulate false (map (fun v => (position vs v, true)) (integers p)) in
  closes (fun j => Pos.ltb j past_last) (get false marked) steps
    [first_case vs (relaxation p) cutoff].

(** The verdict *)

Definition no_steps (steps : list step) : bool := match steps with [] => true | _ => false end.

Definition check_program (p : program) (claimed : answer) (steps : list step) : bool :=
  match claimed with
  | Optimum z x d => solves_at p z x d && refutes p (Some z) steps
  | NoSolution => refutes p None steps
  | Ray x d ray => solves p x d && check (relaxation p) (Unbounded x d ray) && no_steps steps
  | Bound limit => refutes p (Some limit) steps
  | PointAndBound z x d limit => solves_at p z x d && refutes p (Some limit) steps
  | Point z x d => solves_at p z x d && no_steps steps
  end.
