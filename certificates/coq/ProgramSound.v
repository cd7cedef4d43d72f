(* Whatever the checker of version 2 accepts is true. The theorem is at the end. *)

From Coq Require Import QArith List String Lqa.
From Exactlp Require Import Problem Checker Algebra Soundness.
From Exactlp Require Import Program Table Steps StepsSound ProgramChecker.
Import ListNotations.
Local Open Scope Q_scope.

Lemma solution_iff p x :
  solution p x <-> feasible (relaxation p) x /\ forall v, In v (integers p) -> integer (x v).
Proof. unfold solution, feasible. rewrite !every_in. tauto. Qed.

(** Points *)

Lemma is_whole_integer t : is_whole t = true -> integer t.
Proof.
  intros [n H]%Z.eqb_eq%Z.mod_divide; [|discriminate].
  exists n. unfold Qeq. cbn [inject_Z Qnum Qden]. now rewrite Z.mul_1_r.
Qed.

Lemma walk_solution p x d ray t :
  solves p x d = true -> satisfies (relaxation p) ray 0 = true -> 0 <= t ->
  (forall v, integer (t * entry ray v)) -> solution p (walk x d ray t).
Proof.
  unfold solves. rewrite !andb_true_iff, forallb_forall. intros [[Hd%less_lt Hx] W] Hr Ht Hw.
  apply solution_iff. split; [now apply walk_feasible|]. intros v H%W%is_whole_integer.
  eapply integer_equal; [|exact (integer_linear 1 _ _ H (Hw v))]. unfold walk. ring.
Qed.

Lemma solves_at_attains p z x d : solves_at p z x d = true -> attains p z.
Proof.
  intros [S Hz%Qeq_bool_iff]%andb_prop. exists (walk x d [] 0). split.
  - apply walk_solution; auto using no_ray; [lra|now exists 0%Z].
  - apply andb_prop in S as [[Hd%less_lt _]%andb_prop _]. rewrite walk_objective, Hz. field. lra.
Qed.

(** Rows in integers *)

Lemma common_denominator_positive f : 0 < inject_Z (common_denominator f).
Proof.
  change 0 with (inject_Z 0). rewrite <- Zlt_Qlt.
  induction f as [|[a v] f IH]; [reflexivity|]. apply Z.le_neq. split; [apply Z.lcm_nonneg|].
  intros [H|H]%eq_sym%Z.lcm_eq_0; [discriminate|exact (Z.lt_neq _ _ IH (eq_sym H))].
Qed.

Lemma common_denominator_divides a v f : In (a, v) f -> (Zpos (Qden a) | common_denominator f)%Z.
Proof.
  induction f as [|[b u] f IH]; [intros []|intros [[= -> ->]|H]].
  - apply Z.divide_lcm_l.
  - exact (Z.divide_trans _ _ _ (IH H) (Z.divide_lcm_r _ _)).
Qed.

Lemma cleared a s :
  (Zpos (Qden a) | s)%Z -> inject_Z (s / Zpos (Qden a) * Qnum a) == inject_Z s * a.
Proof.
  intros [n ->]. rewrite Z.div_mul by discriminate. unfold Qeq, Qmult. cbn [inject_Z Qnum Qden].
  rewrite Pos.mul_1_l. ring.
Qed.

Lemma within_stretch s r t : 0 < s -> within r t -> within (stretch s r) (s * t).
Proof. destruct r; cbn [stretch within]; rewrite ?Qred_correct; intros; trivial; nra. Qed.

(** Rays *)

Lemma ray_multiple ray n v : integer (inject_Z n * inject_Z (common_denominator ray) * entry ray v).
Proof.
  generalize (fun a u => common_denominator_divides a u ray). generalize (common_denominator ray).
  intros s. induction ray as [|[a u] ray IH]; cbn [entry In]; intros D.
  - exists 0%Z. ring.
  - destruct (String.eqb u v); [|eauto].
    eexists (n * _)%Z. rewrite inject_Z_mult, (cleared a s) by eauto. ring.
Qed.

Lemma ray_sound p x d ray :
  solves p x d = true -> check (relaxation p) (Unbounded x d ray) = true -> beats_every_value p.
Proof.
  cbn [check]. rewrite !andb_true_iff. intros S [[_ Hr] Hc%less_lt] m.
  set (lp := relaxation p) in *. pose (start := / d * dot (cost lp) (entry x) + constant lp).
  destruct (falls_below (sense lp * start) _ (sense lp * m) Hc) as (t & Ht & Hm).
  pose proof (common_denominator_positive ray) as Hs.
  destruct (Qarchimedean (t / inject_Z (common_denominator ray))) as [n Hn].
  pose (far := inject_Z (Zpos n) * inject_Z (common_denominator ray)).
  assert (Far : t < far).
  { apply (Qmult_lt_compat_r _ _ _ Hs) in Hn. now rewrite Qmult_comm, Qmult_div_r in Hn by lra. }
  exists (walk x d ray far). split.
  - apply walk_solution; trivial; [lra|apply ray_multiple].
  - unfold sense, start in *. destruct (maximize lp); rewrite walk_objective; nra.
Qed.

(** A solution lies in the first case *)

Fixpoint by_position (vs : list string) (x : point) (j : positive) : Q :=
  match vs with
  | [] => 0
  | u :: vs => if Pos.eqb j xH then x u else by_position vs x (Pos.pred j)
  end.

Lemma by_position_name x v vs : In v vs -> by_position vs x (position vs v) = x v.
Proof.
  induction vs as [|u vs IH]; cbn [In position by_position]; [tauto|].
  destruct (String.eqb_spec u v) as [->|]; [reflexivity|].
  rewrite (proj2 (Pos.eqb_neq _ _) (Pos.succ_not_1 _)), Pos.pred_succ. tauto.
Qed.

Lemma weigh_scaled vs x f : incl (map snd f) vs ->
  weigh (whole_terms vs (common_denominator f) f) (by_position vs x) ==
  inject_Z (common_denominator f) * sum f x.
Proof.
  generalize (fun a v => common_denominator_divides a v f). generalize (common_denominator f).
  intros s. unfold whole_terms, incl.
  induction f as [|[a v] f IH]; cbn [map weigh sum In snd]; intros D N; [ring|].
  rewrite IH, cleared, by_position_name by eauto. ring.
Qed.

Lemma scaled_holds vs x f r :
  incl (map snd f) vs -> within r (sum f x) -> holds (scaled vs f r false) (by_position vs x).
Proof.
  intros N W. eapply within_equal; [symmetry; now apply weigh_scaled|].
  apply within_stretch; auto using common_denominator_positive.
Qed.

Definition beats (p : problem) (x : point) (cutoff : option Q) : Prop :=
  match cutoff with Some z => sense p * objective p x < sense p * z | None => True end.

Lemma cutoff_row_holds vs p x z :
  incl (map snd (cost p)) vs -> beats p x (Some z) -> holds (cutoff_row vs p z) (by_position vs x).
Proof.
  unfold beats, objective. rewrite value_sum. intros N B. eexists. split; [reflexivity|].
  cbn [cutoff_row scaled entries]. rewrite Qred_correct, weigh_scaled, sum_times.
  - apply Qmult_lt_l; [apply common_denominator_positive|lra].
  - unfold times. destruct (Qeq_bool _ _); [apply incl_nil_l|].
    rewrite map_map, (map_ext _ snd); [exact N|now intros []].
Qed.

Lemma numbered_keeps w rs :
  Forall (fun r => holds r w) rs -> forall i, keeps (tabulate None (numbered i rs)) w.
Proof.
  induction 1 as [|r rs H _ IH]; intros i; [now apply always_tabulate|].
  apply always_update; [apply IH|trivial].
Qed.

Lemma in_first_case p x cutoff :
  feasible (relaxation p) x -> beats (relaxation p) x cutoff ->
  lies_in (by_position (names p) x) (first_case (names p) (relaxation p) cutoff).
Proof.
  intros [R B]%feasible_iff C. split.
  - apply always_tabulate; [easy|]. intros j r ([v s] & [= <- <-] & H)%in_map_iff.
    rewrite by_position_name; [auto|]. apply in_or_app. left. exact (in_map fst _ _ H).
  - apply numbered_keeps, Forall_app. split.
    + apply Forall_map, Forall_forall. intros [f r] H. apply scaled_holds; [|auto].
      do 3 apply incl_appr. intros v V. apply in_flat_map. now exists (f, r).
    + destruct cutoff; constructor; [|constructor]. apply cutoff_row_holds; [|exact C].
      apply incl_appr, incl_appr, incl_appl, incl_refl.
Qed.

Lemma refutes_sound p cutoff steps x :
  refutes p cutoff steps = true -> solution p x -> ~ beats (relaxation p) x cutoff.
Proof.
  intros H [F W]%solution_iff C.
  refine (closes_sound _ _ (by_position (names p) x) _ _ _ H _); [|left; now apply in_first_case].
  apply (always_tabulate false (fun j marked => marked = true -> integer (by_position _ x j)));
    [discriminate|].
  intros j marked (v & [= <- <-] & V)%in_map_iff _. rewrite by_position_name; [auto|].
  unfold names. rewrite !in_app_iff. auto.
Qed.

Lemma refutes_bound p z steps : refutes p (Some z) steps = true -> never_beats p z.
Proof.
  intros H x S. pose proof (refutes_sound _ _ _ _ H S) as N. unfold beats, sense in N.
  destruct (maximize (relaxation p)); lra.
Qed.

(** The theorem *)

Definition says (p : program) (claimed : answer) : Prop :=
  match claimed with
  | Optimum z _ _ => attains p z /\ never_beats p z
  | NoSolution => has_no_solution p
  | Ray _ _ _ => beats_every_value p
  | Bound limit => never_beats p limit
  | PointAndBound z _ _ limit => attains p z /\ never_beats p limit
  | Point z _ _ => attains p z
  end.

Theorem program_sound p claimed steps : check_program p claimed steps = true -> says p claimed.
Proof.
  destruct claimed; cbn [check_program says]; rewrite ?andb_true_iff.
  - intros []. eauto using solves_at_attains, refutes_bound.
  - intros H x S. exact (refutes_sound _ _ _ _ H S I).
  - intros [[] _]. eauto using ray_sound.
  - apply refutes_bound.
  - intros []. eauto using solves_at_attains, refutes_bound.
  - intros []. eauto using solves_at_attains.
Qed.
