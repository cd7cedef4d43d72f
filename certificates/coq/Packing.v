(* Steps, read from bytes. Nothing here needs a proof: the checker is sound for any steps.

   Coq takes time for each node of a term that it reads, and a numeral has a node for each bit.
   Here a node is a byte. Machine integers would be faster, but count as axioms. *)

From Coq Require Import QArith List String.
From Exactlp Require Import Steps.
Import ListNotations.

(* Sixteen bytes to a line, so that a term is shallow. *)
Inductive packed :=
| Done
| Line (a b c d e f g h i j k l m n o p : Byte.byte) (rest : packed).

Fixpoint bytes (text : packed) : list Byte.byte :=
  match text with
  | Done => []
  | Line a b c d e f g h i j k l m n o p rest =>
      [a; b; c; d; e; f; g; h; i; j; k; l; m; n; o; p] ++ bytes rest
  end.

(* A code is written in base 128, high digits first, with 128 added to each but the last. *)
Fixpoint codes (high : N) (text : list Byte.byte) : list N :=
  match text with
  | [] => []
  | b :: text =>
      let digit := Byte.to_N b in
      if (digit <? 128)%N then (128 * high + digit)%N :: codes 0 text
      else codes (128 * high + (digit - 128)) text
  end.

(* The code of n is 2n if n is positive, and otherwise 1 - 2n. The code 0 ends a field. *)
Fixpoint fields (reversed : list Z) (text : list N) : list (list Z) :=
  match text with
  | [] => []
  | N0 :: text => rev' reversed :: fields [] text
  | Npos xH :: text => fields (Z0 :: reversed) text
  | Npos (xO n) :: text => fields (Zpos n :: reversed) text
  | Npos (xI n) :: text => fields (Zneg n :: reversed) text
  end.

Definition from_one (i : Z) : positive := Z.to_pos (Z.succ i).

Fixpoint paired (field : list Z) : pairs :=
  match field with
  | i :: a :: field => (from_one i, a) :: paired field
  | _ => []
  end.

(* A step is a field that gives its kind, and then a field for each of its lists. *)
Fixpoint steps_of (text : list (list Z)) : list step :=
  match text with
  | [0] :: weights :: text => ByLeaf (paired weights) :: steps_of text
  | [1; i; side] :: terms :: text => BySplit (from_one i) (paired terms) side :: steps_of text
  | [2; i; side] :: terms :: text => ByLemma (from_one i) (paired terms) side :: steps_of text
  | [3] :: weights :: lows :: highs :: text =>
      ByTighten (paired weights) (paired lows) (paired highs) :: steps_of text
  | [4] :: numbers :: text => ByForget (map from_one numbers) :: steps_of text
  | _ => []
  end%Z.

Definition unpack (parts : list packed) : list step :=
  steps_of (fields [] (codes 0 (flat_map bytes parts))).
