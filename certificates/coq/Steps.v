(* Rules T1 to T6 of SPEC.md as a program. StepsSound.v proves that no step loses a point.

   Rows and columns are numbered from 1 here, and from 0 in a certificate. *)

From Coq Require Import QArith List.
From Exactlp Require Import Problem Checker Table.
Import ListNotations.
Local Open Scope Q_scope.

Definition pairs := list (positive * Z).

Inductive step :=
| ByLeaf (weights : pairs)
| BySplit (number : positive) (terms : pairs) (side : Z)
| ByLemma (number : positive) (terms : pairs) (side : Z)
| ByTighten (weights lower upper : pairs)
| ByForget (numbers : list positive).

(* A row, multiplied by [scale] so that its entries are whole and their sums need no gcd. *)
Record constraint := { entries : pairs; sides : range; strict : bool; scale : Z }.

Record case := { box : table range; known : table (option constraint) }.

(** Adding a row *)

Definition either (choose : Q -> Q -> Q) (a b : option Q) : option Q :=
  match a, b with
  | Some s, Some t => Some (choose s t)
  | None, _ => b
  | _, None => a
  end.

Definition meet (r s : range) : range :=
  match either (fun a b => if Qle_bool a b then b else a) (lower r) (lower s),
        either (fun a b => if Qle_bool a b then a else b) (upper r) (upper s) with
  | Some l, Some u => Between l u
  | Some l, None => AtLeast l
  | None, Some u => AtMost u
  | None, None => Free
  end.

Definition narrow (b : table range) (j : positive) (r : range) : table range :=
  update Free b j (meet r).

(* The case with [terms >= side] added, or [terms > side]. *)
Definition assume (c : case) (number : positive) (terms : pairs) (side : Z) (strictly : bool) :=
  let b := inject_Z side in
  {| box := match terms with
            | [(j, Zpos a)] => narrow (box c) j (AtLeast (side # a))
            | [(j, Zneg a)] => narrow (box c) j (AtMost (- side # a))
            | _ => box c
            end;
     known := put None (known c) number (Some (Build_constraint terms (AtLeast b) strictly 1)) |}.

Definition negated (terms : pairs) : pairs := map (fun '(j, a) => (j, Z.opp a)) terms.

(** Combining rows: rules T1 and T2 *)

Fixpoint look_up (c : case) (weights : pairs) : option (list (Z * constraint)) :=
  match weights with
  | [] => Some []
  | (i, y) :: weights =>
      match get None (known c) i, look_up c weights with
      | Some r, Some rest => Some ((y, r) :: rest)
      | _, _ => None
      end
  end.

(* The certificate's weights are meant for rows that were not scaled. Any weights would be sound. *)
Definition rescaled (weighted : list (Z * constraint)) : list (Z * constraint) :=
  let common := fold_right (fun '(_, r) => Z.lcm (scale r)) 1%Z weighted in
  map (fun '(y, r) => ((common / scale r * y)%Z, r)) weighted.

Fixpoint add_multiple (y : Z) (terms : pairs) (g : table Z) : table Z :=
  match terms with
  | [] => g
  | (j, a) :: terms => add_multiple y terms (update 0%Z g j (Z.add (a * y)))
  end.

(* The [g] of SPEC.md is the negative of [opposite], so that [least] serves for the box too. *)
Record combination := { opposite : table Z; margin : Q; sharp : bool }.

(* Here [margin] is [need]. *)
Fixpoint add_rows (weighted : list (Z * constraint)) : option combination :=
  match weighted with
  | [] => Some (Build_combination Blank 0 false)
  | (y, r) :: weighted =>
      match least (inject_Z y) (sides r), add_rows weighted with
      | Some side, Some t =>
          Some {| opposite := add_multiple (- y) (entries r) (opposite t);
                  margin := add side (margin t);
                  sharp := strict r && negb (Z.eqb y 0) || sharp t |}
      | _, _ => None
      end
  end.

Fixpoint least_in (g : table Z) (b : table range) : option Q :=
  match g with
  | Blank => Some 0
  | Node l k r =>
      add_both (least (inject_Z k) (one Free b))
        (add_both (least_in l (evens b)) (least_in r (odds b)))
  end.

(* Here it is [need - most]. *)
Definition combine_in (c : case) (weights : pairs) : option combination :=
  match option_map (fun weighted => add_rows (rescaled weighted)) (look_up c weights) with
  | Some (Some t) =>
      option_map (fun b => Build_combination (opposite t) (add (margin t) b) (sharp t))
        (least_in (opposite t) (box c))
  | _ => None
  end.

(* Rule T3. *)
Definition absurd (strictly : bool) (excess : Q) : bool :=
  if strictly then Qle_bool 0 excess else less 0 excess.

(* Rule T5: with [beyond] for the range of column [j], the combination would be a leaf. *)
Definition excludes (c : case) (t : combination) (j : positive) (beyond : range) : bool :=
  let k := get 0%Z (opposite t) j in
  match least (inject_Z k) (get Free (box c) j), least (inject_Z k) beyond with
  | Some old, Some new => negb (Z.eqb k 0) && absurd (sharp t) (margin t + (new - old))
  | _, _ => false
  end.

Definition narrow_all (kind : Q -> range) (limits : pairs) (b : table range) : table range :=
  fold_right (fun '(j, v) b => narrow b j (kind (inject_Z v))) b limits.

Fixpoint forget (numbers : list positive) (c : case) : option case :=
  match numbers with
  | [] => Some c
  | i :: numbers =>
      if get None (known c) i then forget numbers (Build_case (box c) (put None (known c) i None))
      else None
  end.

(** The steps *)

Section Steps.
  Variables is_column is_integer : positive -> bool.

  (* The cases that take the place of [c], or None if the step breaks a rule. *)
  Definition take (s : step) (c : case) : option (list case) :=
    match s with
    | ByLeaf weights =>
        match combine_in c weights with
        | Some t => if absurd (sharp t) (margin t) then Some [] else None
        | None => None
        end
    | BySplit i terms k =>
        if forallb (fun '(j, _) => is_integer j) terms
        then Some [assume c i terms k false; assume c i (negated terms) (1 - k) false]
        else None
    | ByLemma i terms b =>
        if forallb (fun '(j, _) => is_column j) terms
        then Some [assume c i (negated terms) (- b) true; assume c i terms b false]
        else None
    | ByTighten weights lows highs =>
        match combine_in c weights with
        | Some t =>
            let follows beyond '(j, v) := is_integer j && excludes c t j (beyond (inject_Z v)) in
            if forallb (follows (fun v => AtMost (v - 1))) lows &&
               forallb (follows (fun v => AtLeast (v + 1))) highs
            then Some [Build_case (narrow_all AtLeast lows (narrow_all AtMost highs (box c)))
                         (known c)]
            else None
        | None => None
        end
    | ByForget numbers => option_map (fun c => [c]) (forget numbers c)
    end.

  (* Rule T6. The first of the cases is current, and the others wait. *)
  Fixpoint closes (steps : list step) (cases : list case) : bool :=
    match steps, cases with
    | [], [] => true
    | s :: steps, c :: waiting =>
        match take s c with Some next => closes steps (next ++ waiting) | None => false end
    | _, _ => false
    end.
End Steps.
