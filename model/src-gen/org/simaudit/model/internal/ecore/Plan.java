/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What must hold for a simulation model to count as agreeing with the real system.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getName <em>Name</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getThreshold <em>Threshold</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getCorrection <em>Correction</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#isStrict <em>Strict</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getAllow <em>Allow</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getDatasets <em>Datasets</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getComparisons <em>Comparisons</em>}</li>
 *   <li>{@link org.simaudit.model.internal.ecore.Plan#getConditions <em>Conditions</em>}</li>
 * </ul>
 *
 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan()
 * @generated
 */
public interface Plan extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The title in reports.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Name()
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Plan#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Threshold</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The total weight of failing AND variables that is still tolerated. Zero or more, and required once there is an AND condition.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Threshold</em>' attribute.
	 * @see #setThreshold(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Threshold()
	 * @generated
	 */
	String getThreshold();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Plan#getThreshold <em>Threshold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Threshold</em>' attribute.
	 * @see #getThreshold()
	 * @generated
	 */
	void setThreshold(String value);

	/**
	 * Returns the value of the '<em><b>Correction</b></em>' attribute.
	 * The literals are from the enumeration {@link org.simaudit.model.internal.ecore.CorrectionMethod}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The correction for running many tests at once.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Correction</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.CorrectionMethod
	 * @see #isSetCorrection()
	 * @see #unsetCorrection()
	 * @see #setCorrection(CorrectionMethod)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Correction()
	 * @generated
	 */
	CorrectionMethod getCorrection();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Plan#getCorrection <em>Correction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Correction</em>' attribute.
	 * @see org.simaudit.model.internal.ecore.CorrectionMethod
	 * @see #isSetCorrection()
	 * @see #unsetCorrection()
	 * @see #getCorrection()
	 * @generated
	 */
	void setCorrection(CorrectionMethod value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Plan#getCorrection <em>Correction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCorrection()
	 * @see #getCorrection()
	 * @see #setCorrection(CorrectionMethod)
	 * @generated
	 */
	void unsetCorrection();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Plan#getCorrection <em>Correction</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Correction</em>' attribute is set.
	 * @see #unsetCorrection()
	 * @see #getCorrection()
	 * @see #setCorrection(CorrectionMethod)
	 * @generated
	 */
	boolean isSetCorrection();

	/**
	 * Returns the value of the '<em><b>Strict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * `true` makes the plan undecided if it is valid only with warnings or on weak evidence.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Strict</em>' attribute.
	 * @see #isSetStrict()
	 * @see #unsetStrict()
	 * @see #setStrict(boolean)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Strict()
	 * @generated
	 */
	boolean isStrict();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Plan#isStrict <em>Strict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Strict</em>' attribute.
	 * @see #isSetStrict()
	 * @see #unsetStrict()
	 * @see #isStrict()
	 * @generated
	 */
	void setStrict(boolean value);

	/**
	 * Unsets the value of the '{@link org.simaudit.model.internal.ecore.Plan#isStrict <em>Strict</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetStrict()
	 * @see #isStrict()
	 * @see #setStrict(boolean)
	 * @generated
	 */
	void unsetStrict();

	/**
	 * Returns whether the value of the '{@link org.simaudit.model.internal.ecore.Plan#isStrict <em>Strict</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Strict</em>' attribute is set.
	 * @see #unsetStrict()
	 * @see #isStrict()
	 * @see #setStrict(boolean)
	 * @generated
	 */
	boolean isSetStrict();

	/**
	 * Returns the value of the '<em><b>Allow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The codes of checks to waive for every variable.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Allow</em>' attribute.
	 * @see #setAllow(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Allow()
	 * @generated
	 */
	String getAllow();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Plan#getAllow <em>Allow</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Allow</em>' attribute.
	 * @see #getAllow()
	 * @generated
	 */
	void setAllow(String value);

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text for the readers of the plan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Notes()
	 * @generated
	 */
	String getNotes();

	/**
	 * Sets the value of the '{@link org.simaudit.model.internal.ecore.Plan#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	void setNotes(String value);

	/**
	 * Returns the value of the '<em><b>Datasets</b></em>' containment reference list.
	 * The list contents are of type {@link org.simaudit.model.internal.ecore.Dataset}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The measurements and the simulator output.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Datasets</em>' containment reference list.
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Datasets()
	 * @generated
	 */
	EList<Dataset> getDatasets();

	/**
	 * Returns the value of the '<em><b>Comparisons</b></em>' containment reference list.
	 * The list contents are of type {@link org.simaudit.model.internal.ecore.Comparison}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ways of comparing that variables choose from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Comparisons</em>' containment reference list.
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Comparisons()
	 * @generated
	 */
	EList<Comparison> getComparisons();

	/**
	 * Returns the value of the '<em><b>Conditions</b></em>' containment reference list.
	 * The list contents are of type {@link org.simaudit.model.internal.ecore.RemodelCondition}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The conditions that call for remodelling.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conditions</em>' containment reference list.
	 * @see org.simaudit.model.internal.ecore.PlanPackage#getPlan_Conditions()
	 * @generated
	 */
	EList<RemodelCondition> getConditions();

} // Plan
