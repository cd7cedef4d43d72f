(* A map from positive numbers, as a binary tree on their digits. A key that was never set has the
   value [blank]. *)

From Coq Require Import QArith List.
Import ListNotations.

Inductive table (A : Type) := Blank | Node (evens : table A) (one : A) (odds : table A).
Arguments Blank {A}.
Arguments Node {A}.

Section Tables.
  Context {A : Type} (blank : A).

  Definition evens (t : table A) : table A := match t with Node l _ _ => l | Blank => Blank end.
  Definition one (t : table A) : A := match t with Node _ a _ => a | Blank => blank end.
  Definition odds (t : table A) : table A := match t with Node _ _ r => r | Blank => Blank end.

  Fixpoint get (t : table A) (j : positive) : A :=
    match j with
    | xH => one t
    | xO j => get (evens t) j
    | xI j => get (odds t) j
    end.

  Fixpoint update (t : table A) (j : positive) (f : A -> A) : table A :=
    match j with
    | xH => Node (evens t) (f (one t)) (odds t)
    | xO j => Node (update (evens t) j f) (one t) (odds t)
    | xI j => Node (evens t) (one t) (update (odds t) j f)
    end.

  Definition put (t : table A) (j : positive) (a : A) : table A := update t j (fun _ => a).

  Definition tabulate (items : list (positive * A)) : table A :=
    fold_right (fun '(j, a) t => put t j a) Blank items.

  Lemma get_blank j : get Blank j = blank.
  Proof. now induction j. Qed.

  Lemma get_update f j : forall t k,
    get (update t j f) k = if Pos.eqb j k then f (get t j) else get t k.
  Proof. induction j; intros t [k|k|]; cbn; auto. Qed.

  (* What is known of a table is always of this form. *)
  Definition always (P : positive -> A -> Prop) (t : table A) : Prop := forall j, P j (get t j).

  Lemma always_update (P : positive -> A -> Prop) t j f :
    always P t -> (forall a, P j a -> P j (f a)) -> always P (update t j f).
  Proof. intros T F k. rewrite get_update. destruct (Pos.eqb_spec j k) as [<-|]; auto. Qed.

  Lemma always_tabulate (P : positive -> A -> Prop) items :
    (forall j, P j blank) -> (forall j a, In (j, a) items -> P j a) -> always P (tabulate items).
  Proof.
    intros B. induction items as [|[j a] items IH]; cbn; intros H.
    - intros j. now rewrite get_blank.
    - apply always_update; auto.
  Qed.
End Tables.
