(* No step loses a point, so no point lies in a case that the steps close. *)

From Coq Require Import QArith List Lqa.
From Exactlp Require Import Problem Checker Algebra Soundness Program Table Steps.
Import ListNotations.
Local Open Scope Q_scope.

(** What it is to lie in a case *)

Definition vector := positive -> Q.

Fixpoint weigh (terms : pairs) (w : vector) : Q :=
  match terms with
  | [] => 0
  | (j, a) :: terms => inject_Z a * w j + weigh terms w
  end.

Definition holds (r : constraint) (w : vector) : Prop :=
  if strict r then exists l, sides r = AtLeast l /\ l < weigh (entries r) w
  else within (sides r) (weigh (entries r) w).

Definition in_box (b : table range) (w : vector) : Prop :=
  always Free (fun j r => within r (w j)) b.

Definition keeps (rs : table (option constraint)) (w : vector) : Prop :=
  always None (fun _ r => match r with Some r => holds r w | None => True end) rs.

Definition lies_in (w : vector) (c : case) : Prop := in_box (box c) w /\ keeps (known c) w.

Definition below (strictly : bool) (a b : Q) : Prop := if strictly then a < b else a <= b.

(** Integers *)

Lemma integer_equal s t : s == t -> integer s -> integer t.
Proof. intros E [n H]. exists n. now rewrite <- E. Qed.

Lemma integer_linear a s t : integer s -> integer t -> integer (inject_Z a * s + t).
Proof.
  intros [m M] [n N]. exists (a * m + n)%Z. now rewrite inject_Z_plus, inject_Z_mult, M, N.
Qed.

Lemma integer_gap t k : integer t -> inject_Z k <= t \/ t + 1 <= inject_Z k.
Proof.
  intros [n ->]. change 1 with (inject_Z 1). rewrite <- inject_Z_plus, <- !Zle_Qle.
  destruct (Z.le_gt_cases k n) as [|H]; [now left|right; now apply Z.le_succ_l in H].
Qed.

(** Adding a row *)

Lemma within_sides r t :
  within r t <->
  match lower r with Some l => l <= t | None => True end /\
  match upper r with Some u => t <= u | None => True end.
Proof. destruct r; cbn [within lower upper]; intuition lra. Qed.

Lemma within_meet r s t : within r t -> within s t -> within (meet r s) t.
Proof.
  rewrite (within_sides r), (within_sides s). unfold meet.
  destruct (lower r), (lower s), (upper r), (upper s); cbn [either within];
    repeat destruct (Qle_bool _ _); tauto.
Qed.

Lemma narrow_in b j r w : in_box b w -> within r (w j) -> in_box (narrow b j r) w.
Proof. intros B R. apply always_update; auto using within_meet. Qed.

Lemma assume_in w c i terms side strictly :
  lies_in w c -> below strictly (inject_Z side) (weigh terms w) ->
  lies_in w (assume c i terms side strictly).
Proof.
  intros [B K] H. split; cbn [assume box known].
  - assert (L : inject_Z side <= weigh terms w) by (destruct strictly; cbn [below] in H; lra).
    destruct terms as [|[j [|a|a]] [|]]; trivial; apply narrow_in; trivial;
      cbn [within weigh] in *; rewrite Qmake_Qdiv.
    + apply Qle_shift_div_r; [reflexivity|lra].
    + change (inject_Z (Zneg a)) with (- inject_Z (Zpos a)) in L.
      apply Qle_shift_div_l; [reflexivity|rewrite inject_Z_opp; lra].
  - apply always_update; trivial. intros _ _. destruct strictly; cbn; eauto.
Qed.

Lemma weigh_negated terms w : weigh (negated terms) w == - weigh terms w.
Proof.
  unfold negated.
  induction terms as [|[j a] terms IH]; cbn [map weigh]; [|rewrite IH, inject_Z_opp]; ring.
Qed.

(** Combining rows *)

Fixpoint total (g : table Z) (w : vector) : Q :=
  match g with
  | Blank => 0
  | Node l k r =>
      inject_Z k * w xH + total l (fun j => w (xO j)) + total r (fun j => w (xI j))
  end.

Lemma total_update a j : forall g w,
  total (update 0%Z g j (Z.add a)) w == total g w + inject_Z a * w j.
Proof.
  induction j as [j IH|j IH|]; intros [|l k r] w; cbn [update total evens one odds];
    rewrite ?IH, ?inject_Z_plus; cbn [total]; change (inject_Z 0) with 0; ring.
Qed.

Lemma total_add_multiple y w terms : forall g,
  total (add_multiple y terms g) w == total g w + inject_Z y * weigh terms w.
Proof.
  induction terms as [|[j a] terms IH]; intros g; cbn [add_multiple weigh];
    [|rewrite IH, total_update, inject_Z_mult]; ring.
Qed.

Lemma least_of_row y r side w :
  holds r w -> least (inject_Z y) (sides r) = Some side ->
  below (strict r && negb (Z.eqb y 0)) side (inject_Z y * weigh (entries r) w).
Proof.
  unfold holds. destruct (strict r); [|intros H L; exact (least_le _ _ _ _ L H)].
  intros (l & -> & H). destruct y as [|y|y]; intros [= <-]; cbn [andb negb Z.eqb below].
  - change (inject_Z 0) with 0. lra.
  - assert (0 < inject_Z (Zpos y)) by reflexivity. nra.
Qed.

Lemma add_rows_below w weighted :
  Forall (fun item => holds (snd item) w) weighted ->
  forall t, add_rows weighted = Some t -> below (sharp t) (margin t + total (opposite t) w) 0.
Proof.
  induction 1 as [|[y r] weighted H _ IH]; cbn [add_rows snd] in *; intros t.
  - intros [= <-]. cbn [below sharp margin opposite total]. lra.
  - destruct (least _ _) as [side|] eqn:L, (add_rows weighted) as [u|]; intros [= <-].
    apply (least_of_row _ _ _ w H) in L. specialize (IH u eq_refl). cbn [sharp margin opposite].
    destruct (strict r && _), (sharp u); cbn [below orb] in *;
      rewrite add_plus, total_add_multiple, inject_Z_opp; lra.
Qed.

Lemma look_up_holds w c weights : keeps (known c) w ->
  forall weighted, look_up c weights = Some weighted ->
  Forall (fun item => holds (snd item) w) weighted.
Proof.
  intros K. induction weights as [|[i y] weights IH]; cbn [look_up]; intros weighted.
  - now intros [= <-].
  - specialize (K i). destruct (get _ _ i), (look_up c weights); intros [= <-]. auto.
Qed.

Lemma rescaled_holds w weighted :
  Forall (fun item => holds (snd item) w) weighted ->
  Forall (fun item => holds (snd item) w) (rescaled weighted).
Proof. intros H. apply Forall_map. revert H. apply Forall_impl. now intros [y r]. Qed.

Lemma in_box_parts b w : in_box b w ->
  within (one Free b) (w xH) /\
  in_box (evens b) (fun j => w (xO j)) /\ in_box (odds b) (fun j => w (xI j)).
Proof.
  intros B. repeat split; [exact (B xH)|exact (fun j => B (xO j))|exact (fun j => B (xI j))].
Qed.

(* The total exceeds its least by as much as any one term exceeds its own, or more. *)
Lemma least_in_le g : forall b w m, least_in g b = Some m -> in_box b w ->
  m <= total g w /\
  forall j old, least (inject_Z (get 0%Z g j)) (get Free b j) = Some old ->
  m + (inject_Z (get 0%Z g j) * w j - old) <= total g w.
Proof.
  induction g as [|l IHl k r IHr]; cbn [least_in total]; intros b w m H B.
  - injection H as <-. split; [lra|]. intros j old. rewrite get_blank. intros [= <-].
    change (inject_Z 0) with 0. lra.
  - apply add_both_some in H as (mk & rest & Hk & H & E).
    apply add_both_some in H as (ml & mr & Hl & Hr & E').
    apply in_box_parts in B as (Bk & Bl & Br). pose proof (least_le _ _ _ _ Hk Bk).
    destruct (IHl _ _ _ Hl Bl) as [? L], (IHr _ _ _ Hr Br) as [? R]. split; [lra|].
    intros [j|j|] old O; cbn [get evens odds one] in *.
    + apply R in O. lra.
    + apply L in O. lra.
    + rewrite Hk in O. injection O as <-. lra.
Qed.

Lemma absurd_not_below strictly excess :
  absurd strictly excess = true -> forall e, excess <= e -> ~ below strictly e 0.
Proof.
  destruct strictly; cbn [absurd below]; [intros H%Qle_bool_iff|intros H%less_lt]; intros; lra.
Qed.

Lemma combine_in_below w c weights t : lies_in w c -> combine_in c weights = Some t ->
  below (sharp t) (margin t) 0 /\
  forall j old, least (inject_Z (get 0%Z (opposite t) j)) (get Free (box c) j) = Some old ->
  below (sharp t) (margin t + (inject_Z (get 0%Z (opposite t) j) * w j - old)) 0.
Proof.
  intros [B K]. unfold combine_in.
  destruct (look_up c weights) as [weighted|] eqn:W; [cbn [option_map]|discriminate].
  destruct (add_rows _) as [u|] eqn:U; [|discriminate].
  destruct (least_in _ _) as [m|] eqn:M; intros [= <-]. cbn [sharp margin opposite].
  apply (add_rows_below w) in U; [|eauto using rescaled_holds, look_up_holds].
  destruct (least_in_le _ _ _ _ M B) as [? Each].
  split; [|intros j old O%Each]; destruct (sharp u); cbn [below] in *; rewrite add_plus; lra.
Qed.

Lemma excludes_outside w c weights t j beyond :
  lies_in w c -> combine_in c weights = Some t -> excludes c t j beyond = true ->
  ~ within beyond (w j).
Proof.
  intros L T. destruct (combine_in_below _ _ _ _ L T) as [_ Each]. unfold excludes.
  destruct (least _ (get _ _ j)) as [old|] eqn:O; [|discriminate].
  destruct (least _ beyond) as [new|] eqn:N; [|discriminate].
  intros [_ A]%andb_prop W. pose proof (least_le _ _ _ _ N W).
  refine (absurd_not_below _ _ A _ _ (Each _ _ O)). lra.
Qed.

Lemma narrow_all_in w kind limits b :
  in_box b w -> (forall j v, In (j, v) limits -> within (kind (inject_Z v)) (w j)) ->
  in_box (narrow_all kind limits b) w.
Proof. intros B. induction limits as [|[j v] limits IH]; cbn; auto 6 using narrow_in. Qed.

Lemma forget_in w numbers : forall c d, lies_in w c -> forget numbers c = Some d -> lies_in w d.
Proof.
  induction numbers as [|i numbers IH]; cbn [forget]; intros c d L; [now intros [= <-]|].
  destruct (get _ _ i); [|discriminate]. apply IH. destruct L. split; [|apply always_update]; auto.
Qed.

(** The steps *)

Section NoPointIsLost.
  Variables (is_column is_integer : positive -> bool) (w : vector).
  Hypothesis whole : forall j, is_integer j = true -> integer (w j).

  Lemma weigh_integer terms :
    forallb (fun '(j, _) => is_integer j) terms = true -> integer (weigh terms w).
  Proof.
    induction terms as [|[j a] terms IH]; cbn [forallb weigh]; [now exists 0%Z|].
    intros []%andb_prop. auto using integer_linear.
  Qed.

  Lemma take_keeps s c next :
    lies_in w c -> take is_column is_integer s c = Some next -> Exists (lies_in w) next.
  Proof.
    intros L. destruct s as [weights|i terms k|i terms b|weights lows highs|numbers]; cbn [take].
    - destruct (combine_in c weights) as [t|] eqn:T; [|discriminate].
      destruct (absurd _ _) eqn:A; [|discriminate].
      apply (combine_in_below w) in T as [T _]; trivial.
      destruct (absurd_not_below _ _ A _ (Qle_refl _) T).
    - destruct (forallb _ _) eqn:I; [|discriminate]. remember (1 - k)%Z as other. intros [= <-].
      destruct (integer_gap _ k (weigh_integer _ I)); [left|right; left]; apply assume_in; trivial.
      subst other. unfold below, Z.sub. rewrite weigh_negated, inject_Z_plus, inject_Z_opp.
      change (inject_Z 1) with 1. lra.
    - destruct (forallb _ _); intros [= <-].
      destruct (Qlt_le_dec (weigh terms w) (inject_Z b)); [left|right; left];
        apply assume_in; trivial.
      unfold below. rewrite weigh_negated, inject_Z_opp. lra.
    - destruct (combine_in c weights) as [t|] eqn:T; [|discriminate].
      destruct (_ && _) eqn:F; intros [= <-]. rewrite andb_true_iff, !forallb_forall in F.
      destruct F as [Lows Highs]. left. split; [|apply L].
      apply narrow_all_in; [apply narrow_all_in; [apply L|]|].
      + intros j v [I%whole X]%Highs%andb_prop. apply (excludes_outside _ _ _ _ _ _ L T) in X.
        pose proof (integer_gap _ (v + 1) I) as G. rewrite inject_Z_plus in G.
        change (inject_Z 1) with 1 in G. cbn [within] in *. lra.
      + intros j v [I%whole X]%Lows%andb_prop. apply (excludes_outside _ _ _ _ _ _ L T) in X.
        pose proof (integer_gap _ v I). cbn [within] in *. lra.
    - destruct (forget numbers c) eqn:F; intros [= <-]. eauto using forget_in.
  Qed.

  Theorem closes_sound steps : forall cases,
    closes is_column is_integer steps cases = true -> ~ Exists (lies_in w) cases.
  Proof.
    induction steps as [|s steps IH]; intros [|c waiting]; try discriminate; cbn [closes].
    - now rewrite Exists_nil.
    - destruct (take _ _ s c) as [next|] eqn:T; [|discriminate]. intros H%IH.
      rewrite Exists_app in H. rewrite Exists_cons. intuition eauto using take_keeps.
  Qed.
End NoPointIsLost.
